/** The workloads in recursive SQL, on an in-memory DuckDB. */
@NullMarked
package dev.pathsmith.benchmarks.engine.duckdb;

import org.jspecify.annotations.NullMarked;
