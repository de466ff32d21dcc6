package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;
import java.util.Arrays;

/**
 * Fills a {@link PathGraph} and its order from {@link RankedRows}, for a path that repeats one
 * step.
 */
final class RankedExplorer {
  /** With one node in so many reached, the index is read in place. Fewer are copied together. */
  private static final int IN_PLACE_SHARE = 4;

  private final Budget budget;
  private final Steps steps;
  private final PathGraph graph;
  private final TopologicalOrder order;

  /** Where the empty path is no match, a start is not an end. These are the numbers of those. */
  private final Ints apart = new Ints();

  private int apartCount;

  /** A bit for each rank at which paths end. */
  private long[] reached = {};

  /** For each word of those bits, the vertex of its first rank. */
  private int[] firstVertex = {};

  RankedExplorer(Budget budget, Steps steps, PathGraph graph, TopologicalOrder order) {
    this.order = order;
    this.budget = budget;
    this.steps = steps;
    this.graph = graph;
  }

  /** Says whether it could, which it cannot from a node that is newer than the index. */
  boolean explore(RankedRows index, Starts starts) {
    if (!plant(index, starts)) {
      return false;
    }
    if (reachedCount() < index.nodeAt.length) {
      index.close(budget, reached);
    }
    int count = reachedCount();
    if (count >= index.nodeAt.length / IN_PLACE_SHARE && !reachesApartStart()) {
      borrow(index, count);
    } else {
      copyReached(index, starts.size());
    }
    return true;
  }

  /** Roots each start at its rank, and marks the first ends from there. */
  private boolean plant(RankedRows index, Starts starts) {
    int words = (index.nodeAt.length + 63) >>> 6;
    reached = reached.length == words ? reached : new long[words];
    Arrays.fill(reached, 0);
    apartCount = 0;
    for (int i = 0; i < starts.size(); i++) {
      int node = starts.node(i);
      if (node >= index.rankOf.length) {
        return false;
      }
      int state = steps.start(node);
      int rank = index.rankOf[node];
      graph.roots.set(i, state == Steps.DEAD ? Pairs.ABSENT : rank);
      if (state != Steps.DEAD && steps.accepts(state)) {
        mark(rank);
      } else if (state != Steps.DEAD) {
        apart.set(apartCount++, i);
        for (int arc = index.firstArc[rank]; arc < index.firstArc[rank + 1]; arc++) {
          mark(index.heads[arc]);
        }
      }
    }
    return true;
  }

  /** Whether some node needs two vertices: one as a start, and one as an end. */
  private boolean reachesApartStart() {
    for (int i = 0; i < apartCount; i++) {
      int rank = graph.roots.get(apart.get(i));
      if ((reached[rank >>> 6] & 1L << rank) != 0) {
        return true;
      }
    }
    return false;
  }

  private void borrow(RankedRows index, int count) {
    graph.borrow(index, reached);
    for (int i = 0; i < apartCount; i++) {
      mark(graph.roots.get(apart.get(i)));
    }
    order.keep(reached, count + apartCount);
  }

  /** The starts that are apart come first, and then the ends by rank. */
  private void copyReached(RankedRows index, int startCount) {
    firstVertex = firstVertex.length == reached.length ? firstVertex : new int[reached.length];
    int size = apartCount;
    for (int word = 0; word < reached.length; word++) {
      firstVertex[word] = size;
      size += Long.bitCount(reached[word]);
    }
    graph.reserve(size, apartCount);
    for (int i = 0; i < startCount; i++) {
      int rank = graph.roots.get(i);
      if (graph.size < apartCount && apart.get(graph.size) == i) {
        graph.roots.set(i, graph.size);
        copy(index, rank);
      } else if (rank != Pairs.ABSENT) {
        graph.roots.set(i, vertexOf(rank));
      }
    }
    for (int word = 0; word < reached.length; word++) {
      for (long rest = reached[word]; rest != 0; rest &= rest - 1) {
        copy(index, word << 6 | Long.numberOfTrailingZeros(rest));
      }
    }
    order.keep(size);
  }

  private int reachedCount() {
    int count = 0;
    for (long word : reached) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private void mark(int rank) {
    reached[rank >>> 6] |= 1L << rank;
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
