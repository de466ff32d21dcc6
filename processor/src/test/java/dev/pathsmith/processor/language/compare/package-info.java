/** Compiles queries, runs them in every shape, and compares the results with the oracle's. */
@NullMarked
package dev.pathsmith.processor.language.compare;

import org.jspecify.annotations.NullMarked;
