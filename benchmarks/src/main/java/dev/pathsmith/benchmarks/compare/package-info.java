/** The side-by-side run: a JVM for each engine, and the report on them all. */
@NullMarked
package dev.pathsmith.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
