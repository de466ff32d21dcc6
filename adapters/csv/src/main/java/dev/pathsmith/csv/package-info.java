/** Reads nodes and edges from CSV, TSV and edge lists, as people really save them. */
@NullMarked
package dev.pathsmith.csv;

import org.jspecify.annotations.NullMarked;
