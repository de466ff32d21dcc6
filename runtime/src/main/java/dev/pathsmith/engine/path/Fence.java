package dev.pathsmith.engine.path;

import dev.pathsmith.engine.step.Pairs;

/** The nodes, edges and single moves that a search must keep off. The latest are lifted first. */
final class Fence {
  private static final int NODE = -1;
  private static final int EDGE = -2;

  private final Mode mode;
  private final Pairs blocks = new Pairs();
  private int gate = PathSearch.ANY;

  Fence(Mode mode) {
    this.mode = mode;
  }

  Mode mode() {
    return mode;
  }

  /** Lifts everything, for a path from {@code start} to {@code end}, which may be ANY. */
  void reset(int start, int end) {
    blocks.truncate(0);
    gate = PathSearch.ANY;
    if (mode.isOnNodes()) {
      blocks.add(start, NODE);
      if (end == PathSearch.ANY || end == start) {
        gate = mode == Mode.SIMPLE ? start : PathSearch.ANY;
      } else {
        gate = end;
      }
    }
  }

  /** The node that a path may enter, blocked or not, but may not leave again. */
  int gate() {
    return gate;
  }

  void setGate(int node) {
    gate = mode.isOnNodes() ? node : PathSearch.ANY;
  }

  /** Blocks what a path has used by taking this edge to this node. */
  void block(int edge, int node) {
    if (mode == Mode.TRAIL) {
      blocks.add(edge, EDGE);
    } else if (mode != Mode.WALK) {
      blocks.add(node, NODE);
    }
  }

  void blockNode(int node) {
    if (mode.isOnNodes()) {
      blocks.add(node, NODE);
    }
  }

  /** Forbids a route's step, but leaves its node or edge free to be used in another state. */
  void ban(Route route, int step) {
    int node = route.nodes[step];
    int id = mode == Mode.TRAIL ? route.edges[step - 1] : node;
    blocks.add(id, use(route.nodes[step - 1], node, route.states[step]));
  }

  boolean allows(int from, int edge, int node, int state) {
    if (mode == Mode.TRAIL) {
      return !blocks.has(edge, EDGE) && !blocks.has(edge, use(from, node, state));
    }
    return mode == Mode.WALK
        || ((node == gate || !blocks.has(node, NODE)) && !blocks.has(node, state));
  }

  int mark() {
    return blocks.size();
  }

  /** Lifts all that came after a mark. */
  void restore(int mark) {
    blocks.truncate(mark);
  }

  private int use(int from, int node, int state) {
    return mode == Mode.TRAIL ? 2 * state + (from < node ? 1 : 0) : state;
  }
}
