/** Writes the tools that load a graph, and compare one with a schema or with the queries. */
@NullMarked
package dev.pathsmith.processor.emit.schema;

import org.jspecify.annotations.NullMarked;
