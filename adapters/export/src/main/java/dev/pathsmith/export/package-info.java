/** Writes any graph as CSV, GraphML, DOT or Mermaid, with users' text kept as text. */
@NullMarked
package dev.pathsmith.export;

import org.jspecify.annotations.NullMarked;
