/** Timing with JMH, heap sizes, forked JVMs and tables. */
@NullMarked
package dev.pathsmith.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
