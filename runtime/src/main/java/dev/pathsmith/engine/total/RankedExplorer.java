package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;
import java.util.Arrays;

/**
 * Fills a {@link PathGraph} from {@link RankedRows}, for a path that repeats one step. Its vertices
 * are then in order.
 */
final class RankedExplorer {
  private final Budget budget;
  private final Steps steps;
  private final PathGraph graph;
  private long[] reached = {};

  /** For each word of those bits, the vertex of its first rank. */
  private int[] firstVertex = {};

  RankedExplorer(Budget budget, Steps steps, PathGraph graph) {
    this.budget = budget;
    this.steps = steps;
    this.graph = graph;
  }

  /** Says whether it could, which it cannot from a node that is newer than the index. */
  boolean explore(RankedRows index, Starts starts) {
    if (starts.size() == index.nodeAt.length && startEverywhere(index, starts)) {
      graph.borrow(index);
      return true;
    }
    int words = (index.nodeAt.length + 63) >>> 6;
    reached = reached.length == words ? reached : new long[words];
    firstVertex = firstVertex.length == words ? firstVertex : new int[words];
    Arrays.fill(reached, 0);
    int apart = 0;
    for (int i = 0; i < starts.size(); i++) {
      if (starts.node(i) >= index.rankOf.length) {
        return false;
      }
      int state = steps.start(starts.node(i));
      // Where the empty path is no match, a start is a vertex of its own, ahead of all others.
      boolean isApart = state != Steps.DEAD && !steps.accepts(state);
      graph.roots.set(
          i, isApart ? apart++ : state == Steps.DEAD ? Pairs.ABSENT : Integer.MAX_VALUE);
      if (state != Steps.DEAD) {
        mark(index, index.rankOf[starts.node(i)], isApart);
      }
    }
    index.close(budget, reached);
    int size = apart;
    for (int word = 0; word < words; word++) {
      firstVertex[word] = size;
      size += Long.bitCount(reached[word]);
    }
    graph.reserve(size, apart);
    for (int i = 0; i < starts.size(); i++) {
      if (graph.roots.get(i) == Integer.MAX_VALUE) {
        graph.roots.set(i, vertexOf(index.rankOf[starts.node(i)]));
      } else if (graph.roots.get(i) != Pairs.ABSENT) {
        copy(index, index.rankOf[starts.node(i)]);
      }
    }
    for (int word = 0; word < words; word++) {
      for (long rest = reached[word]; rest != 0; rest &= rest - 1) {
        copy(index, word << 6 | Long.numberOfTrailingZeros(rest));
      }
    }
    return true;
  }

  /** Roots each start at its rank, and says whether the empty path is a match from all. */
  private boolean startEverywhere(RankedRows index, Starts starts) {
    for (int i = 0; i < starts.size(); i++) {
      int node = starts.node(i);
      int state = steps.start(node);
      if (node >= index.rankOf.length || state == Steps.DEAD || !steps.accepts(state)) {
        return false;
      }
      graph.roots.set(i, index.rankOf[node]);
    }
    return true;
  }

  private void mark(RankedRows index, int rank, boolean onlyHeads) {
    if (!onlyHeads) {
      reached[rank >>> 6] |= 1L << rank;
    }
    for (int arc = index.firstArc[rank]; onlyHeads && arc < index.firstArc[rank + 1]; arc++) {
      reached[index.heads[arc] >>> 6] |= 1L << index.heads[arc];
    }
  }

  private void copy(RankedRows index, int rank) {
    int begin = index.firstArc[rank];
    int count = index.firstArc[rank + 1] - begin;
    int first = graph.addArcs(count);
    int[] heads = graph.heads;
    int[] edges = graph.edges;
    for (int i = 0; i < count; i++) {
      heads[first + i] = vertexOf(index.heads[begin + i]);
      edges[first + i] = index.edges[begin + i];
    }
    graph.endVertex(index.nodeAt[rank]);
  }

  private int vertexOf(int rank) {
    return firstVertex[rank >>> 6] + Long.bitCount(reached[rank >>> 6] & ((1L << rank) - 1));
  }
}
