/**
 * Writes DataFrame code for a repository whose methods return Spark's {@code Dataset}. It knows
 * Spark only by name.
 */
@NullMarked
package dev.pathsmith.processor.emit.spark;

import org.jspecify.annotations.NullMarked;
