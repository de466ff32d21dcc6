package dev.pathsmith.engine.path;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.expression.Wholes;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Connections;
import dev.pathsmith.engine.step.PreviousSteps;
import dev.pathsmith.storage.collect.IntList;
import dev.pathsmith.storage.value.Fault;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The earliest arrivals in a timetable, by one pass over its edges in order of departure. */
final class ConnectionScan {
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int EDGES_PER_CHECK = 4096;

  /** The nodes that it has reached. */
  final IntList reached = new IntList();

  /** How many edges it has passed. */
  int scanned;

  private final Budget budget;
  private final PreviousSteps steps;
  private final Weights weights;

  // For each node: its earliest arrival, the edge of that, and when an edge may leave it.
  private int[] earliest = {};
  private int[] lastEdges = {};
  private int[] ready = {};

  private int origin = Graph.NONE;
  private int target;
  private int change;

  /** What a path costs beyond its arrival in the timetable, or none if that is not whole. */
  private long costBeyond;

  /** No edge that leaves at this time or later is of use. */
  private int deadline;

  ConnectionScan(Budget budget, PreviousSteps steps, Weights weights) {
    this.budget = budget;
    this.steps = steps;
    this.weights = weights;
  }

  /** Searches up to an end or for all, and says whether it could. */
  boolean run(Connections all, int nodeLimit, int start, int end) {
    int at;
    try {
      long gap = steps.changeTime();
      if (gap < 0) {
        return false;
      }
      change = (int) Math.min(gap, Connections.SPAN - 1);
      at = firstOfUse(all);
    } catch (Fault onlyIfAnEdgeIsTested) {
      return false;
    }
    begin(nodeLimit, start, end);
    int first = at;
    while (at < all.edges.length && all.departures[at] < deadline) {
      int stop = Math.min(all.edges.length, at + EDGES_PER_CHECK);
      budget.spend(stop - at);
      at = scan(all, at, stop);
    }
    scanned = at - first;
    return true;
  }

  /**
   * What the earliest path to a node that it has reached costs. Its edges' costs add up to that of
   * the last alone.
   */
  Cost cost(int node) {
    // To read the edge's own arrival would wait for memory.
    long whole = Wholes.add(costBeyond, earliest[node]);
    return whole >= 0 ? Cost.ZERO.plus(whole) : weights.add(Cost.ZERO, Graph.NONE, lastEdges[node]);
  }

  boolean hasReached(int node) {
    return earliest[node] != NEVER;
  }

  private int firstOfUse(Connections all) {
    int low = 0;
    for (int high = all.edges.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (steps.isTooLow(0, Graph.NONE, all.edges[middle])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void begin(int nodeLimit, int start, int end) {
    if (earliest.length < nodeLimit) {
      earliest = new int[nodeLimit];
      lastEdges = new int[nodeLimit];
      ready = new int[nodeLimit];
      Arrays.fill(earliest, NEVER);
      Arrays.fill(ready, NEVER);
    }
    for (int i = 0; i < reached.size(); i++) {
      earliest[reached.get(i)] = NEVER;
      ready[reached.get(i)] = NEVER;
    }
    ready[Math.max(0, origin)] = NEVER;
    ready[start] = 0;
    reached.clear();
    origin = start;
    target = end;
    deadline = NEVER;
  }

  // Either test alone is hard to predict, but both together seldom hold: hence one branch.
  @SuppressWarnings("ShortCircuitBoolean")
  private int scan(Connections all, int begin, int end) {
    int[] from = all.from;
    int[] to = all.to;
    int[] departures = all.departures;
    int[] arrivals = all.arrivals;
    int[] arrived = earliest;
    int[] mayLeave = ready;
    for (int at = begin; at < end; at++) {
      if ((arrivals[at] < arrived[to[at]]) & (mayLeave[from[at]] <= departures[at])) {
        take(all, at);
        if (departures[at] >= deadline) {
          return at;
        }
      }
    }
    return end;
  }

  private void take(Connections all, int at) {
    int node = all.to[at];
    int arrival = all.arrivals[at];
    if (arrival >= deadline
        || !(steps.admitsAllLaterEdges() || steps.admits(0, all.edges[at], node))) {
      return;
    }
    boolean isFirst = earliest[node] == NEVER;
    if (isFirst) {
      reached.add(node);
    }
    earliest[node] = arrival;
    lastEdges[node] = all.edges[at];
    ready[node] = Math.min(ready[node], arrival + change);
    if (all.from[at] == origin) {
      costBeyond = Wholes.subtract(weights.whole(Graph.NONE, all.edges[at]), arrival);
      // Only a first edge can cost less than nothing, which is a fault.
      cost(node);
    }
    if (node == target) {
      deadline = arrival;
    } else if (isFirst && reached.size() == all.destinations) {
      deadline =
          Math.min(
              deadline,
              IntStream.range(0, reached.size())
                  .map(i -> earliest[reached.get(i)])
                  .max()
                  .orElse(0));
    }
  }
}
