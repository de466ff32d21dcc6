package dev.pathsmith;

import java.util.List;

/** A path. Paths are equal if their nodes and edges are. Not for implementing. */
public interface GraphPath {
  /** The nodes in order: one more than there are edges. */
  List<Node> nodes();

  /** The edges in order. Each keeps its own direction, which may be against the path's. */
  List<Edge> edges();

  /** The number of edges. */
  int length();
}
