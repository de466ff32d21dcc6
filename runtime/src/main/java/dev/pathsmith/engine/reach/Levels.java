package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.limit.Crew;
import java.util.List;

/**
 * Runs one large search on several threads, a level at a time. Each thread expands a slice of the
 * frontier in its own copy of the search; the new bits are then united, in id order.
 */
final class Levels {
  /** A smaller frontier is done before another thread would have woken. */
  private static final int WORTH_SHARING = 8192;

  private final Reach lead;
  private final Crew crew;
  private final int[][] frontiers;
  private final long[][] before;
  private final int[] begins;
  private final int[] ends;

  Levels(Reach lead, Crew crew) {
    this.lead = lead;
    this.crew = crew;
    this.frontiers = new int[lead.sets.size()][];
    this.before = new long[frontiers.length][0];
    this.begins = new int[frontiers.length];
    this.ends = new int[frontiers.length];
  }

  /** Finishes a search that has begun. */
  void finish(int nodeLimit) {
    for (boolean pending = true; pending; ) {
      long waiting = 0;
      for (int i = 0; i < frontiers.length; i++) {
        NodeSet set = lead.sets.get(i);
        begins[i] = set.expanded();
        ends[i] = set.size();
        waiting += ends[i] - begins[i];
        set.expandOnly(begins[i], ends[i]);
      }
      lead.budget.tick();
      if (waiting >= Math.max(WORTH_SHARING, nodeLimit / 256)) {
        share(nodeLimit);
      } else {
        pending = lead.advance();
        for (int i = 0; i < frontiers.length; i++) {
          lead.sets.get(i).expandOnly(ends[i], ends[i]);
        }
      }
    }
  }

  private void share(int nodeLimit) {
    for (int i = 0; i < frontiers.length; i++) {
      long[] bits = lead.sets.get(i).denseBits();
      before[i] = before[i].length == bits.length ? before[i] : new long[bits.length];
      System.arraycopy(bits, 0, before[i], 0, bits.length);
      frontiers[i] = lead.sets.get(i).array();
    }
    List<Reach> searches = lead.withTwins(crew);
    crew.run(
        share -> {
          Reach search = searches.get(share);
          for (int i = 0; i < frontiers.length; i++) {
            long length = (long) ends[i] - begins[i];
            int from = begins[i] + (int) (length * share / crew.size());
            int to = begins[i] + (int) (length * (share + 1) / crew.size());
            if (share == 0) {
              search.sets.get(i).expandOnly(from, to);
            } else {
              search.sets.get(i).mirror(nodeLimit, before[i], frontiers[i], from, to);
            }
          }
          search.advance();
        });
    for (int i = 0; i < frontiers.length; i++) {
      long[] bits = lead.sets.get(i).denseBits();
      for (Reach twin : searches.subList(1, searches.size())) {
        twin.sets.get(i).moveBitsTo(bits);
      }
      lead.sets.get(i).queueNewBits(ends[i], before[i]);
    }
  }
}
