/**
 * The hash tables, groups, aggregates and sorting behind DISTINCT, JOIN, counts and ORDER BY. Not
 * for users.
 */
@NullMarked
package dev.pathsmith.engine.table;

import org.jspecify.annotations.NullMarked;
