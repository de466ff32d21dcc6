package dev.pathsmith.engine.step;

import java.util.Arrays;

/** A reusable list of moves: an edge, the node that it leads to, and the state there. */
public final class Moves {
  private int[] cells = new int[48];
  private int size;

  /** Creates an empty one. */
  public Moves() {}

  /** Adds a move. The edge is -1 where the search does not ask for it. */
  public void add(int edge, int node, int state) {
    int at = 3 * size++;
    if (at == cells.length) {
      cells = Arrays.copyOf(cells, 2 * at);
    }
    cells[at] = edge;
    cells[at + 1] = node;
    cells[at + 2] = state;
  }

  /** The number of moves. */
  public int size() {
    return size;
  }

  /** The edge of a move. */
  public int edge(int move) {
    return cells[3 * move];
  }

  /** The node that a move leads to. */
  public int node(int move) {
    return cells[3 * move + 1];
  }

  /** The state that a move leads to. */
  public int state(int move) {
    return cells[3 * move + 2];
  }

  /** Keeps only the first moves. */
  public void truncate(int count) {
    size = count;
  }

  /** Removes every move. */
  public void clear() {
    size = 0;
  }
}
