/**
 * What generated code calls to build DataFrames. <b>Not for users</b>: it changes without notice.
 */
@NullMarked
package dev.pathsmith.spark.engine;

import org.jspecify.annotations.NullMarked;
