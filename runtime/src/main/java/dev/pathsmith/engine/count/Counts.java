package dev.pathsmith.engine.count;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.FlatPart;

/**
 * Arithmetic on numbers of matches. A negative count stands for a fault, which is an error only if
 * it gets as far as a whole match: times zero it is zero.
 */
public final class Counts {
  /** A count that does not fit a {@code long}. The others below zero are {@link KeptFaults}. */
  public static final long OVERFLOW = -1;

  private Counts() {}

  /** The number of ways to go from a node along one hop, and then along another. */
  public static long twoHops(Budget budget, int node, Adjacency first, Adjacency second) {
    int[] row = first.neighbours(node);
    int begin = first.begin(node);
    int end = first.end(node);
    budget.spend(end - begin);
    FlatPart flat = second.flatPart();

    // A row is sorted, so its last node says whether all are in the flat part.
    if (begin < end && flat.changed == null && row[end - 1] < flat.offsets.length - 1) {
      return flat.totalLength(row, begin, end);
    }
    long ways = 0;
    for (int at = begin; at < end; at++) {
      ways += second.degree(row[at]);
    }
    return ways;
  }

  /** The matches of either of two. */
  public static long plus(long a, long b) {
    long sum = a + b;
    return (a | b | sum) >= 0 ? sum : fault(a, b);
  }

  /** The matches of both of two that are independent. */
  public static long times(long a, long b) {
    if ((a | b) >>> 31 == 0) {
      return a * b;
    }
    if (a == 0 || b == 0) {
      return 0;
    }
    return (a | b | (a * b)) >= 0 && Math.multiplyHigh(a, b) == 0 ? a * b : fault(a, b);
  }

  /** The matches of one that are not those of another, which are among them. */
  public static long minus(long all, long except) {
    return (all | except) >= 0 ? all - except : fault(all, except);
  }

  /** One match if a count is within bounds, and else none. */
  public static long within(long count, long min, long max) {
    return count < 0 ? count : count >= min && count <= max ? 1 : 0;
  }

  /** Whether a search can stop: it has so many matches, or a fault. */
  public static boolean isSettled(long count, long enough) {
    return count >= enough || count < 0;
  }

  private static long fault(long a, long b) {
    return Math.min(OVERFLOW, Math.min(a, b));
  }
}
