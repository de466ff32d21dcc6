/** Measures Pathsmith beside hand-written array code and other engines, on the same work. */
@NullMarked
package dev.pathsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
