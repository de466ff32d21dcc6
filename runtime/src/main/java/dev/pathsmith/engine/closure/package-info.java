/**
 * Says whether two ends are joined, and how many pairs are, without listing any ends. Not for
 * users.
 */
@NullMarked
package dev.pathsmith.engine.closure;

import org.jspecify.annotations.NullMarked;
