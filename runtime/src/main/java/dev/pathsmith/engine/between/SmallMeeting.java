package dev.pathsmith.engine.between;

import dev.pathsmith.storage.collect.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a path joins two nodes, where it climbs a few short rows from each. It sets up nothing:
 * it keeps no set of the nodes seen, and so gives up at a cycle, as at any search that outgrows its
 * arrays.
 */
final class SmallMeeting {
  /** What a search has found. */
  enum Outcome {
    JOINED,
    APART,
    UNKNOWN
  }

  private static final int MOST_NODES = 128;
  private static final int MARK_SHIFT = 22;

  /** A search that gives up is made good by so many that do not. */
  private static final int PENALTY = 16;

  /** After so many searches were not tried, one is. */
  private static final int PATIENCE = 64;

  private final Lane[] forward;
  private final @Nullable Lane backward;
  private final int first;
  private final int last;
  private final int[][] nodes;
  private final int[] counts;
  private final int[] behind = new int[MOST_NODES];

  /** The nodes behind, each plus one, by their hashes. */
  private final int[] marks = new int[1 << (Integer.SIZE - MARK_SHIFT)];

  private int credit;

  private SmallMeeting(
      List<Lane> forward, @Nullable Lane backward, int states, int first, int last) {
    this.forward = forward.toArray(new Lane[0]);
    this.backward = backward;
    this.first = first;
    this.last = last;
    this.nodes = new int[states][MOST_NODES];
    this.counts = new int[states];
  }

  /**
   * One for an automaton whose every cycle is a state's only loop, and whose one accepting state
   * leads nowhere else; null for any other. That state's loop is climbed from the end.
   */
  static @Nullable SmallMeeting of(List<Lane> lanes, int states, int first, long accepting) {
    int last = Long.numberOfTrailingZeros(accepting);
    List<Lane> waiting =
        new ArrayList<>(
            lanes.stream().filter(lane -> lane.forward && lane.earlier != last).toList());
    List<Lane> fromLast =
        lanes.stream().filter(lane -> !lane.forward && lane.earlier == last).toList();
    if (Long.bitCount(accepting) != 1
        || !lanes.stream().allMatch(Lane::isPlain)
        || fromLast.size() > 1
        || fromLast.stream().anyMatch(lane -> lane.later != last)) {
      return null;
    }
    List<Lane> ordered = new ArrayList<>();
    for (int before = -1; before != ordered.size(); ) {
      before = ordered.size();
      for (Lane lane : List.copyOf(waiting)) {
        if (waiting.stream().allMatch(other -> other == lane || other.later != lane.earlier)) {
          waiting.remove(lane);
          ordered.add(lane);
        }
      }
    }
    return waiting.isEmpty()
        ? new SmallMeeting(
            ordered, fromLast.isEmpty() ? null : fromLast.get(0), states, first, last)
        : null;
  }

  Outcome joins(int start, int end) {
    if (credit < 0) {
      credit++;
      return Outcome.UNKNOWN;
    }
    Outcome outcome = search(start, end);
    credit =
        outcome != Outcome.UNKNOWN
            ? Math.min(credit + 1, PENALTY * PENALTY)
            : credit >= PENALTY ? credit - PENALTY : -PATIENCE;
    return outcome;
  }

  private Outcome search(int start, int end) {
    behind[0] = end;
    int climbed = backward == null ? 1 : backward.append(behind, 1, behind, 1);
    if (climbed == Lane.FULL) {
      return Outcome.UNKNOWN;
    }
    Arrays.fill(counts, 0);
    nodes[first][counts[first]++] = start;
    for (Lane lane : forward) {
      int count =
          lane.append(
              nodes[lane.earlier], counts[lane.earlier], nodes[lane.later], counts[lane.later]);
      if (count == Lane.FULL) {
        return Outcome.UNKNOWN;
      }
      counts[lane.later] = count;
    }
    return compare(nodes[last], counts[last], climbed);
  }

  private Outcome compare(int[] ahead, int count, int climbed) {
    boolean met = false;
    for (int i = 0; i < climbed; i++) {
      int slot = Ints.slot(behind[i], MARK_SHIFT);
      met |= marks[slot] != 0 && isAmong(marks[slot] - 1, ahead, count);
      marks[slot] = behind[i] + 1;
    }
    int nearest = -1;
    for (int i = 0; i < count; i++) {
      // Without a branch: only a difference of zero leaves the sign clear.
      nearest &= -(marks[Ints.slot(ahead[i], MARK_SHIFT)] ^ (ahead[i] + 1));
    }
    for (int i = 0; i < climbed; i++) {
      marks[Ints.slot(behind[i], MARK_SHIFT)] = 0;
    }
    return met || nearest >= 0 ? Outcome.JOINED : Outcome.APART;
  }

  private static boolean isAmong(int node, int[] nodes, int count) {
    for (int i = 0; i < count; i++) {
      if (nodes[i] == node) {
        return true;
      }
    }
    return false;
  }
}
