/** What is asked of the graphs, and how answers are compared. */
@NullMarked
package dev.pathsmith.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
