/** Searches written by hand over a JGraphT graph, which has no path queries. */
@NullMarked
package dev.pathsmith.benchmarks.engine.jgrapht;

import org.jspecify.annotations.NullMarked;
