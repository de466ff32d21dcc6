/** Counts the pairs that a path expression joins, without listing them. Not for users. */
@NullMarked
package dev.pathsmith.engine.closure;

import org.jspecify.annotations.NullMarked;
