/** The contestants: one class for each way of loading a graph and answering questions. */
@NullMarked
package dev.pathsmith.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
