/** Converts graphs to and from Jena's models, and reads Turtle and N-Triples. */
@NullMarked
package dev.pathsmith.rdf;

import org.jspecify.annotations.NullMarked;
