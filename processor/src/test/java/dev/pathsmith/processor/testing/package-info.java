/** Compiles repositories in memory with the processor, and calls their methods. */
@NullMarked
package dev.pathsmith.processor.testing;

import org.jspecify.annotations.NullMarked;
