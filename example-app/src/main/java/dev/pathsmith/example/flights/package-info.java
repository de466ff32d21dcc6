/** Airline routes as a graph: the schema, the queries, the loader and the command. */
@NullMarked
package dev.pathsmith.example.flights;

import org.jspecify.annotations.NullMarked;
