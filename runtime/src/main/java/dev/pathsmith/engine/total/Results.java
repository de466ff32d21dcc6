package dev.pathsmith.engine.total;

import dev.pathsmith.engine.step.Ints;

/** The totals of one pass, for each node that paths lead to, or from. */
final class Results {
  final Ints nodes;

  /** For each node the number of its set of paths in the cells, or {@link Pairs#ABSENT}. */
  final Ints sets;

  final Cells[] cells;
  int size;

  Results(int totals, Ints nodes, Ints sets) {
    this.cells = new Cells[totals];
    this.nodes = nodes;
    this.sets = sets;
  }

  void add(int node, int set) {
    nodes.set(size, node);
    sets.set(size++, set);
  }
}
