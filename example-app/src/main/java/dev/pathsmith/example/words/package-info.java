/** WordNet's nouns as a graph: the schema, the queries, the loader and the command. */
@NullMarked
package dev.pathsmith.example.words;

import org.jspecify.annotations.NullMarked;
