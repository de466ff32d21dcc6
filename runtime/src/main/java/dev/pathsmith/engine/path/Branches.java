package dev.pathsmith.engine.path;

import java.util.Arrays;

/** Paths that share their beginnings: each entry is one step further than its parent. */
final class Branches {
  static final int NONE = -1;

  private static final int WIDTH = 5;

  private int[] cells = new int[16 * WIDTH];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  /** Adds an entry and returns its number; a root has no parent. */
  int add(int parent, int edge, int node, int state) {
    int at = WIDTH * size;
    if (at == cells.length) {
      cells = Arrays.copyOf(cells, 2 * at);
    }
    cells[at] = node;
    cells[at + 1] = state;
    cells[at + 2] = parent;
    cells[at + 3] = edge;
    cells[at + 4] = parent == NONE ? 0 : depth(parent) + 1;
    return size++;
  }

  int node(int entry) {
    return cells[WIDTH * entry];
  }

  int state(int entry) {
    return cells[WIDTH * entry + 1];
  }

  int parent(int entry) {
    return cells[WIDTH * entry + 2];
  }

  int edge(int entry) {
    return cells[WIDTH * entry + 3];
  }

  int depth(int entry) {
    return cells[WIDTH * entry + 4];
  }

  /** The path from the root to an entry. */
  Route route(int entry) {
    Route route = new Route(depth(entry));
    for (int at = entry; at != NONE; at = parent(at)) {
      int index = depth(at);
      route.nodes[index] = node(at);
      route.states[index] = state(at);
      if (index > 0) {
        route.edges[index - 1] = edge(at);
      }
    }
    return route;
  }
}
