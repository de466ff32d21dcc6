/** Reads nodes and edges from tables and queries, over plain JDBC. */
@NullMarked
package dev.pathsmith.sql;

import org.jspecify.annotations.NullMarked;
