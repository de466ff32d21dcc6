package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Digraph;
import dev.pathsmith.storage.view.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * An index of rows that have no cycle: the same edges, with the nodes numbered in topological
 * order. What some starts reach is then found in one sweep, already in order.
 */
final class RankedRows {
  final int[] rankOf;
  final int[] nodeAt;
  final int[] firstArc;
  final int[] heads;
  final int[] edges;

  /** That of some rows; null if they have a cycle. */
  static @Nullable RankedRows of(Budget budget, Adjacency rows, int nodeLimit) {
    int[] order = order(budget, rows, nodeLimit);
    return order == null ? null : new RankedRows(rows, order);
  }

  private RankedRows(Adjacency rows, int[] order) {
    nodeAt = order;
    rankOf = new int[order.length];
    firstArc = new int[order.length + 1];
    heads = new int[rows.edgeCount()];
    edges = new int[heads.length];
    for (int rank = 0; rank < order.length; rank++) {
      rankOf[order[rank]] = rank;
    }
    for (int rank = 0, arc = 0; rank < order.length; rank++) {
      int node = order[rank];
      int[] neighbours = rows.neighbours(node);
      for (int i = rows.begin(node), end = rows.end(node); i < end; i++, arc++) {
        heads[arc] = rankOf[neighbours[i]];
        edges[arc] = rows.edge(node, i);
      }
      firstArc[rank + 1] = arc;
    }
  }

  /** Adds to some ranks, which have a bit each, all that they lead to. */
  void close(Budget budget, long[] reached) {
    for (int word = 0; word < reached.length; word++) {
      long done = 0;
      for (long open = reached[word]; open != 0; open = reached[word] & ~done) {
        done |= open & -open;
        int rank = word << 6 | Long.numberOfTrailingZeros(open);
        for (int arc = firstArc[rank], end = firstArc[rank + 1]; arc < end; arc++) {
          reached[heads[arc] >>> 6] |= 1L << heads[arc];
        }
      }
      budget.spend(1 + Long.bitCount(done));
    }
  }

  private static int @Nullable [] order(Budget budget, Adjacency rows, int nodeLimit) {
    Digraph whole = new Digraph();
    for (int node = 0; node < nodeLimit; node++) {
      budget.tick();
      int[] neighbours = rows.neighbours(node);
      for (int i = rows.begin(node), end = rows.end(node); i < end; i++) {
        whole.addArc(neighbours[i]);
      }
      whole.endVertex();
    }
    TopologicalOrder order = new TopologicalOrder();
    return order.find(budget, whole) ? byLevel(whole, order.vertices) : null;
  }

  /**
   * The nodes in order of their longest way from a root. Those of one level stay in their own
   * order, so that a sweep reads their properties in the order that they lie in memory.
   */
  private static int[] byLevel(Digraph graph, int[] order) {
    int[] levels = new int[graph.size];
    int[] next = new int[graph.size + 1];
    for (int i = 0; i < graph.size; i++) {
      int node = order[i];
      next[levels[node] + 1]++;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        levels[graph.heads[arc]] = Math.max(levels[graph.heads[arc]], levels[node] + 1);
      }
    }
    for (int level = 0; level < graph.size; level++) {
      next[level + 1] += next[level];
    }
    int[] nodes = new int[graph.size];
    for (int node = 0; node < graph.size; node++) {
      nodes[next[levels[node]]++] = node;
    }
    return nodes;
  }
}
