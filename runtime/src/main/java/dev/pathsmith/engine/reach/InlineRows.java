package dev.pathsmith.engine.reach;

import dev.pathsmith.storage.collect.IntPair;
import dev.pathsmith.storage.view.Adjacency;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An index of rows that are nearly all short: each node's neighbours lie in its own place, and not
 * behind an offset. Climbing a hierarchy then waits for memory once at each level, and not twice.
 */
public final class InlineRows {
  /** What {@link #expand} gives when it meets the other set. */
  public static final int MET = -1;

  /** Stands for no further neighbour. */
  private static final int END = -1;

  /** Stands first for a row that is too long to be here. */
  public static final int ELSEWHERE = -2;

  /** It is built if at most one row in so many is too long. */
  private static final int ROWS_PER_LONG_ONE = 4;

  /**
   * It is built if at least one node in so many, from the first with a row to the last, has one.
   */
  private static final int NODES_PER_ROW = 4;

  private final int firstNode;

  /** For each node from the first on, the {@link IntPair} of its neighbours. */
  private final long[] pairs;

  private InlineRows(Adjacency rows, int first, int last) {
    firstNode = first;
    pairs = new long[last - first + 1];
    for (int node = first; node <= last; node++) {
      int[] row = rows.neighbours(node);
      int begin = rows.begin(node);
      int degree = rows.end(node) - begin;
      int one = degree > 2 ? ELSEWHERE : degree > 0 ? row[begin] : END;
      pairs[node - first] = IntPair.of(one, degree == 2 ? row[begin + 1] : END);
    }
  }

  /** A node's neighbours, packed. */
  public long of(int node) {
    int at = node - firstNode;
    return at >= 0 && at < pairs.length ? pairs[at] : END;
  }

  /**
   * Adds the neighbours of a set's nodes, from one index up to another, to a target that may be the
   * same set. It stops early at a row that is not here.
   *
   * @return the index where it stopped, or {@link #MET} at a neighbour that is in {@code other}
   */
  public int expand(NodeSet source, int from, int to, NodeSet target, NodeSet other) {
    if (!target.isDense() || (other.size > 0 && !other.isDense())) {
      return from;
    }
    long[] words = target.denseBits();
    long[] others = other.size > 0 ? other.denseBits() : words;
    int[] nodes = source.items;
    int[] queue = target.items;
    int count = target.size;

    long met = 0;
    int at = from;
    for (;
        at < to && at < (source == target ? count : source.size) && count + 2 <= queue.length;
        at++) {
      long pair = of(nodes[at]);
      if (IntPair.first(pair) == ELSEWHERE) {
        break;
      }
      for (int node = IntPair.first(pair); node != END; node = IntPair.first(pair)) {
        long word = words[node >>> 6];
        words[node >>> 6] = word | 1L << node;
        queue[count] = node;
        count += (int) (~word >>> node) & 1;
        met |= others[node >>> 6] >>> node;
        pair = IntPair.of(IntPair.second(pair), END);
      }
    }
    target.size = count;
    return other.size > 0 && (met & 1) != 0 ? MET : at;
  }

  /** As {@link #expand}, where the neighbours need only be looked for, and not added to a set. */
  public int probe(NodeSet source, int from, int to, NodeSet other) {
    if (!other.isDense()) {
      return from;
    }
    long[] others = other.denseBits();
    int[] nodes = source.items;
    long met = 0;
    int at = from;
    for (int end = Math.min(to, source.size); at < end; at++) {
      long pair = of(nodes[at]);
      int first = IntPair.first(pair);
      int second = IntPair.second(pair);
      if (first == ELSEWHERE) {
        break;
      }
      // Without a branch: an END reads node 0, and its sign then clears the bit.
      met |= others[Math.max(0, first) >>> 6] >>> first & ~first >>> 31;
      met |= others[Math.max(0, second) >>> 6] >>> second & ~second >>> 31;
    }
    return met != 0 ? MET : at;
  }

  /** That of some rows; null if too many of them are long, or too few nodes have one. */
  public static @Nullable InlineRows of(Adjacency rows, int nodeLimit) {
    IntSummaryStatistics owners =
        IntStream.range(0, nodeLimit).filter(node -> rows.degree(node) > 0).summaryStatistics();
    long tooLong =
        IntStream.rangeClosed(owners.getMin(), owners.getMax())
            .filter(node -> rows.degree(node) > 2)
            .count();
    return tooLong * ROWS_PER_LONG_ONE <= owners.getCount()
            && owners.getMax() - owners.getMin() < NODES_PER_ROW * owners.getCount()
        ? new InlineRows(rows, owners.getMin(), owners.getMax())
        : null;
  }
}
