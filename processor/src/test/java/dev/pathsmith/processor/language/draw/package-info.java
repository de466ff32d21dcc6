/** Draws well-formed queries, small graphs and arguments from a seeded random source. */
@NullMarked
package dev.pathsmith.processor.language.draw;

import org.jspecify.annotations.NullMarked;
