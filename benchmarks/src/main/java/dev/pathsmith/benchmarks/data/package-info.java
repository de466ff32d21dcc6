/** The graphs, as plain lists of edges that every engine loads. */
@NullMarked
package dev.pathsmith.benchmarks.data;

import org.jspecify.annotations.NullMarked;
