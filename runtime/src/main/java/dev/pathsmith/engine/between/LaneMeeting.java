package dev.pathsmith.engine.between;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.GraphView;
import org.jspecify.annotations.Nullable;

/**
 * Whether a path joins two nodes. The live lane that has cost least goes next, until its cost has
 * doubled.
 */
public final class LaneMeeting {
  /** Every lane may spend this much at once, so a small search takes each in one go. */
  private static final int LEAST_ALLOWANCE = 64;

  private static final int LEVELS_GLANCED = 3;

  private final Budget budget;
  private final Lanes lanes;

  @SuppressWarnings("UnusedVariable") // Written so that the JIT compiler keeps the reads.
  private int touched;

  /** Creates one. */
  public LaneMeeting(Budget budget, Lanes lanes) {
    this.budget = budget;
    this.lanes = lanes;
  }

  /** Whether a path leads from {@code start} to {@code end}. */
  public boolean joins(GraphView graph, int start, int end) {
    lanes.use(graph);
    glance(lanes.fromStart, start, lanes.fromEnd, end);
    SmallMeeting.Outcome outcome =
        lanes.small == null ? SmallMeeting.Outcome.UNKNOWN : lanes.small.joins(start, end);
    if (outcome == SmallMeeting.Outcome.UNKNOWN) {
      return lanes.begin(start, end) || search();
    }
    budget.tick();
    return outcome == SmallMeeting.Outcome.JOINED;
  }

  private boolean search() {
    Lane[] all = lanes.all;
    for (long live = lanes.live(); live != 0; live = lanes.live()) {
      Lane cheapest = all[Long.numberOfTrailingZeros(live)];
      while ((live &= live - 1) != 0) {
        Lane other = all[Long.numberOfTrailingZeros(live)];
        cheapest = other.price < cheapest.price ? other : cheapest;
      }
      if (run(cheapest)) {
        return true;
      }
    }
    return false;
  }

  /** Reads a few levels from both ends in step, so that their waits for memory overlap. */
  private void glance(@Nullable Lane forward, int start, @Nullable Lane backward, int end) {
    if (forward != null && backward != null) {
      int ahead = start;
      int behind = end;
      for (int level = 0; level < LEVELS_GLANCED; level++) {
        ahead = forward.glance(ahead);
        behind = backward.glance(behind);
      }
      touched = ahead + behind;
    }
  }

  private boolean run(Lane lane) {
    long allowance = Math.max(LEAST_ALLOWANCE, 2 * lane.price);
    while (lane.isPending()) {
      int before = lane.taken;
      if (lane.takeShortRows(allowance, lanes.waiting)) {
        return true;
      }
      if (lane.taken > before) {
        budget.spend(lane.taken - before);
        continue;
      }
      int degree = lane.degree(lane.source.get(lane.taken));
      if (lane.priced == lane.taken) {
        lane.priced++;
        lane.price += 1 + degree;
      }
      if (lane.price > allowance) {
        return false;
      }
      budget.spend(1 + degree);
      lane.payForIndex(1 + degree);
      if (lane.takeNext()) {
        return true;
      }
    }
    return false;
  }
}
