/** Converts graphs to and from JGraphT's, and reads GraphML, GML and DOT with its importers. */
@NullMarked
package dev.pathsmith.jgrapht;

import org.jspecify.annotations.NullMarked;
