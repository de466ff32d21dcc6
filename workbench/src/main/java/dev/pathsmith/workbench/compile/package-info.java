/** Writes the Java interface for a query, and compiles it in memory with the processor. */
@NullMarked
package dev.pathsmith.workbench.compile;

import org.jspecify.annotations.NullMarked;
