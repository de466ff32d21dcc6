/**
 * A graph as generated code reads and changes it: by int ids, with names resolved once. Not for
 * users.
 */
@NullMarked
package dev.pathsmith.engine.graph;

import org.jspecify.annotations.NullMarked;
