/** The workloads in SPARQL, on Apache Jena's in-memory graph. */
@NullMarked
package dev.pathsmith.benchmarks.engine.jena;

import org.jspecify.annotations.NullMarked;
