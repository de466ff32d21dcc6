package dev.pathsmith.engine.step;

import java.util.Arrays;

/** A reusable list of moves: an edge, the node that it leads to, and the state there. */
public final class Moves {
  private int[] edges = new int[16];
  private int[] nodes = new int[16];
  private int[] states = new int[16];
  private int size;

  /** Creates an empty one. */
  public Moves() {}

  /** Adds a move. The edge is -1 where the search does not ask for it. */
  public void add(int edge, int node, int state) {
    if (size == nodes.length) {
      grow(1);
    }
    edges[size] = edge;
    nodes[size] = node;
    states[size++] = state;
  }

  /** Adds a move to each node in a slice, for a search that does not ask for edges. */
  public void addAll(int[] row, int begin, int end, int state) {
    int count = end - begin;
    if (count > nodes.length - size) {
      grow(count);
    }
    int[] toNodes = nodes;
    int[] toStates = states;
    int at = size;
    for (int i = 0; i < count; i++) {
      toNodes[at + i] = row[begin + i];
      toStates[at + i] = state;
    }
    size = at + count;
  }

  /** The number of moves. */
  public int size() {
    return size;
  }

  /** The edge of a move; meaningless if the search does not ask for edges. */
  public int edge(int move) {
    return edges[move];
  }

  /** The node that a move leads to. */
  public int node(int move) {
    return nodes[move];
  }

  /** The state that a move leads to. */
  public int state(int move) {
    return states[move];
  }

  /** Keeps only the first moves. */
  public void truncate(int count) {
    size = count;
  }

  /** Removes every move. */
  public void clear() {
    size = 0;
  }

  private void grow(int more) {
    int capacity = Math.max(2 * nodes.length, size + more);
    edges = Arrays.copyOf(edges, capacity);
    nodes = Arrays.copyOf(nodes, capacity);
    states = Arrays.copyOf(states, capacity);
  }
}
