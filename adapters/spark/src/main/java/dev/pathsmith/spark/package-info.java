/** Runs queries over Spark's DataFrames: see {@link dev.pathsmith.spark.SparkGraph}. */
@NullMarked
package dev.pathsmith.spark;

import org.jspecify.annotations.NullMarked;
