package dev.pathsmith.engine.join;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.limit.Budget;

/**
 * A cursor over the nodes that each of several hops reaches from its own bound node. It walks the
 * shortest rows and searches the others, so a hub costs only its logarithm. No node comes twice.
 */
public final class Neighbours {
  private final Budget budget;
  private final Hop[] hops;
  private final int[] nodes;
  private int lead;
  private int side;
  private int[] row = {};
  private int position;
  private int end;
  private int current;

  /** Creates one for this many hops. */
  public Neighbours(Budget budget, int hopCount) {
    this.budget = budget;
    this.hops = new Hop[hopCount];
    this.nodes = new int[hopCount];
  }

  /** Sets one of the hops and the node that it leaves from. */
  public Neighbours of(int index, Hop hop, int node) {
    if (hops[index] != hop) {
      hops[index] = hop;
    }
    nodes[index] = node;
    return this;
  }

  /** Starts, once every hop is set. */
  public void start() {
    lead = 0;
    for (int i = 1; i < hops.length; i++) {
      if (hops[i].degree(nodes[i]) < hops[lead].degree(nodes[lead])) {
        lead = i;
      }
    }
    open(0);
  }

  /** Moves on, and says whether there was another. */
  public boolean next() {
    while (true) {
      while (position < end) {
        int candidate = row[position++];
        if (candidate != current) {
          current = candidate;
          if ((side == 0 && hops.length == 1) || passes(candidate)) {
            return true;
          }
        }
      }
      if (side + 1 >= hops[lead].sideCount()) {
        return false;
      }
      open(side + 1);
    }
  }

  /** The current node. */
  public int node() {
    return current;
  }

  private void open(int nextSide) {
    side = nextSide;
    Adjacency rows = hops[lead].outward(side);
    int node = nodes[lead];
    int[] neighbours = rows.neighbours(node);
    // Storing an unchanged reference would still pay the collector's write barrier.
    if (row != neighbours) {
      row = neighbours;
    }
    position = rows.begin(node);
    end = rows.end(node);
    current = Graph.NONE;
  }

  private boolean passes(int candidate) {
    budget.tick();
    for (int i = 0; i < hops.length; i++) {
      if (i != lead && !hops[i].joins(nodes[i], candidate)) {
        return false;
      }
    }
    return !hops[lead].joinsBefore(side, nodes[lead], candidate);
  }
}
