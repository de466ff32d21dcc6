/** The workloads as a Pathsmith repository. */
@NullMarked
package dev.pathsmith.benchmarks.engine.pathsmith;

import org.jspecify.annotations.NullMarked;
