/** Measurements of Pathsmith alone: updates, growth, memory, threads and hard queries. */
@NullMarked
package dev.pathsmith.benchmarks.study;

import org.jspecify.annotations.NullMarked;
