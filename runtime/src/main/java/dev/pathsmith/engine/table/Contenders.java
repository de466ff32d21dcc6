package dev.pathsmith.engine.table;

import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.PackedValues;
import java.util.Arrays;

/**
 * Tells the rows that may be among the top groups by their count, where each row is a group of its
 * own. The others need not be grouped at all.
 */
public final class Contenders {
  /** For more top rows than this, it passes all. */
  private static final int MOST_KEPT = 1 << 12;

  private final boolean countDescends;
  private final boolean tieDescends;

  // The best rows so far, in a heap with the worst at its root. In both, the greater is the better.
  private long[] counts = {};
  private long[] ties = {};

  /** Creates one; {@code directions} is as for a {@link Sorter}, whose first key is the count. */
  public Contenders(String directions) {
    this.countDescends = directions.startsWith("-");
    this.tieDescends = directions.startsWith("-", 1);
  }

  /** Starts anew, for the rows that an OFFSET and a LIMIT will reach. */
  public void keep(long offset, long limit) {
    int kept = offset > MOST_KEPT || limit > MOST_KEPT ? 0 : (int) (offset + limit);
    if (counts.length != kept) {
      counts = new long[kept];
      ties = new long[kept];
    }
    Arrays.fill(counts, Long.MIN_VALUE);
  }

  /** Whether a row may be among them, if nothing is known of how ties are broken. */
  public boolean admits(long count) {
    return admits(score(count), Long.MAX_VALUE, Long.MIN_VALUE);
  }

  /** Whether a node's row may be among them, where ties are broken by one of its properties. */
  public boolean admits(long count, Column tieBreak, int node) {
    if (counts.length > 0 && score(count) < counts[0]) {
      return false;
    }
    PackedValues packed = tieBreak.packed();
    int at = packed.position(node);
    if (at < 0 || packed.packing.isReal()) {
      return admits(count);
    }
    long tie = tieDescends ? packed.at(at) : ~packed.at(at);
    return admits(score(count), tie, tie);
  }

  /** A tie that is not known may be the best, but can be relied on only as the worst. */
  private boolean admits(long count, long tieAtBest, long tieAtWorst) {
    if (counts.length == 0) {
      return true;
    }
    if (isWorse(count, tieAtBest, counts[0], ties[0])) {
      return false;
    }
    if (isWorse(counts[0], ties[0], count, tieAtWorst)) {
      replaceWorst(count, tieAtWorst);
    }
    return true;
  }

  private void replaceWorst(long count, long tie) {
    int at = 0;
    for (int child = 1; child < counts.length; child = 2 * at + 1) {
      if (child + 1 < counts.length
          && isWorse(counts[child + 1], ties[child + 1], counts[child], ties[child])) {
        child++;
      }
      if (!isWorse(counts[child], ties[child], count, tie)) {
        break;
      }
      counts[at] = counts[child];
      ties[at] = ties[child];
      at = child;
    }
    counts[at] = count;
    ties[at] = tie;
  }

  private long score(long count) {
    return countDescends ? count : -count;
  }

  private static boolean isWorse(long count, long tie, long otherCount, long otherTie) {
    return count < otherCount || (count == otherCount && tie < otherTie);
  }
}
