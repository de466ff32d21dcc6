package dev.pathsmith.engine.between;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.GraphView;

/**
 * The length of a shortest path between two nodes, where nothing reads the path: a level of the
 * cheaper side at a time.
 */
public final class Distance {
  private static final int NONE = -1;

  private final Budget budget;
  private final Lanes lanes;
  private int length;
  private boolean found;

  /** Creates one. */
  public Distance(Budget budget, Lanes lanes) {
    this.budget = budget;
    this.lanes = lanes;
  }

  /** Searches. */
  public void between(GraphView graph, int start, int end) {
    lanes.use(graph);
    length = lanes.begin(start, end) ? 0 : search();
    found = length != NONE;
  }

  /** Says once whether there is a path. */
  public boolean next() {
    boolean first = found;
    found = false;
    return first;
  }

  /** The path's number of edges. */
  public int length() {
    return length;
  }

  /**
   * No shorter path has been found, so the first meeting is as long as the levels of both sides
   * together.
   */
  private int search() {
    Lane[] all = lanes.all;
    int levels = 0;
    for (long live = lanes.live(); live != 0; live = lanes.live()) {
      long forward = 0;
      long frontDearer = 0;
      for (long rest = live; rest != 0; rest &= rest - 1) {
        Lane lane = all[Long.numberOfTrailingZeros(rest)];
        priceLevel(lane);
        forward |= lane.forward ? Long.lowestOneBit(rest) : 0;
        frontDearer += lane.forward ? lane.price : -lane.price;
      }
      levels++;
      for (long rest = frontDearer <= 0 ? forward : live & ~forward; rest != 0; rest &= rest - 1) {
        if (takeLevel(all[Long.numberOfTrailingZeros(rest)])) {
          return levels;
        }
      }
    }
    return NONE;
  }

  private void priceLevel(Lane lane) {
    int[] nodes = lane.source.array();
    int end = lane.source.size();
    long price = lane.price;
    for (int i = lane.priced; i < end; i++) {
      price += 1 + lane.degree(nodes[i]);
    }
    lane.price = price;
    lane.priced = end;
  }

  private boolean takeLevel(Lane lane) {
    while (lane.taken < lane.priced) {
      budget.spend(1 + lane.degree(lane.source.get(lane.taken)));
      if (lane.takeNext()) {
        return true;
      }
    }
    return false;
  }
}
