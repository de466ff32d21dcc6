package dev.pathsmith.benchmarks.engine.jgrapht;

import org.jgrapht.graph.DefaultEdge;

/** An edge. It extends {@link DefaultEdge} so that JGraphT keeps its ends in it, not in a map. */
final class Link extends DefaultEdge {
  private static final long serialVersionUID = 1L;

  final int label;
  final int airline;

  Link(int label, int airline) {
    this.label = label;
    this.airline = airline;
  }

  Object end(boolean forward) {
    return forward ? getTarget() : getSource();
  }
}
