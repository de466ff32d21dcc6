/** The baseline: plain breadth-first search over int arrays, written by hand. */
@NullMarked
package dev.pathsmith.benchmarks.engine.arrays;

import org.jspecify.annotations.NullMarked;
