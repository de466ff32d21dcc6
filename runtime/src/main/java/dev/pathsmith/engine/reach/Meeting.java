package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.graph.GraphView;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Steps;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whether a path joins two given nodes, searched from both. Each state has a queue on either side,
 * and the one that has cost least goes next, so neither a hub nor a long chain leads it astray.
 *
 * <p>A path that is still unfound leads from a waiting node of the forward side to one of the
 * backward side. So a queue whose state cannot lead to a waiting state of the other side is
 * dropped: {@code memberOf* / grants / contains*} never descends the folders.
 */
public final class Meeting {
  private final Budget budget;
  private final Steps forward;
  private final Steps backward;
  private final long[] leadsTo;
  private final int stateCount;
  private final Moves moves = new Moves();

  // A queue's number is its state on the forward side, and stateCount more on the backward side.
  private final @Nullable NodeSet[] queues;
  private final long[] spent;
  private final int[] nextCost;
  private final long[] usedIn;
  private final int[] waiting;
  private int waitingCount;
  private long search;
  private int nodeLimit;

  /**
   * Creates one.
   *
   * @param backward the same states as {@code forward}, with every step turned round
   * @param leadsTo for each state, the bits of those that one or more steps lead to; or nothing
   */
  public Meeting(Budget budget, Steps forward, Steps backward, long... leadsTo) {
    this.budget = budget;
    this.forward = forward;
    this.backward = backward;
    this.leadsTo = leadsTo;
    this.stateCount = forward.stateCount();
    this.queues = new NodeSet[2 * stateCount];
    this.spent = new long[2 * stateCount];
    this.nextCost = new int[2 * stateCount];
    this.usedIn = new long[2 * stateCount];
    this.waiting = new int[2 * stateCount];
  }

  /** Whether a path leads from {@code start} to {@code end}. */
  public boolean joins(GraphView graph, int start, int end) {
    int first = forward.start(start);
    if (first == Steps.DEAD) {
      return false;
    }
    search++;
    nodeLimit = graph.nodeIdLimit();
    waitingCount = 0;
    reach(first, start);
    for (int state : forward.acceptingStates()) {
      if (reach(stateCount + state, end)) {
        return true;
      }
    }
    for (int queue = cheapest(); queue >= 0; queue = cheapest()) {
      if (expand(queue)) {
        return true;
      }
    }
    return false;
  }

  /** Expands a queue until its cost has doubled, and says whether the sides met. */
  private boolean expand(int queue) {
    boolean isForward = queue < stateCount;
    int offset = isForward ? 0 : stateCount;
    Steps steps = isForward ? forward : backward;
    NodeSet nodes = Objects.requireNonNull(queues[queue]);
    long allowance = 2 * (spent[queue] + nextCost[queue]);
    do {
      spent[queue] += nextCost[queue];
      budget.spend(nextCost[queue]);
      moves.clear();
      steps.expand(nodes.next(), queue - offset, moves);
      for (int i = 0; i < moves.size(); i++) {
        if (reach(offset + moves.state(i), moves.node(i))) {
          return true;
        }
      }
      if (!nodes.isPending()) {
        return false;
      }
      nextCost[queue] = 1 + steps.degree(nodes.peek(), queue - offset);
    } while (spent[queue] + nextCost[queue] <= allowance);
    return false;
  }

  /** Adds a node to a queue, and says whether the other side has it in the same state. */
  private boolean reach(int queue, int node) {
    NodeSet nodes = queues[queue];
    if (nodes == null) {
      nodes = new NodeSet(budget, false);
      queues[queue] = nodes;
    }
    if (usedIn[queue] != search) {
      usedIn[queue] = search;
      spent[queue] = 0;
      nextCost[queue] = 0;
      nodes.reset(nodeLimit);
    }
    if (!nodes.add(node)) {
      return false;
    }
    boolean isForward = queue < stateCount;
    if (nextCost[queue] == 0) {
      waiting[waitingCount++] = queue;
      nextCost[queue] =
          1 + (isForward ? forward.degree(node, queue) : backward.degree(node, queue - stateCount));
    }
    int opposite = isForward ? queue + stateCount : queue - stateCount;
    return usedIn[opposite] == search && Objects.requireNonNull(queues[opposite]).has(node);
  }

  /** The queue to expand next, or -1 if the sides can no longer meet. */
  private int cheapest() {
    long ahead = 0;
    long awaited = 0;
    for (int i = waitingCount - 1; i >= 0; i--) {
      int queue = waiting[i];
      if (!Objects.requireNonNull(queues[queue]).isPending()) {
        nextCost[queue] = 0;
        waiting[i] = waiting[--waitingCount];
      } else if (queue < stateCount) {
        ahead |= successors(queue);
      } else {
        awaited |= 1L << (queue - stateCount);
      }
    }
    int best = -1;
    for (int i = 0; i < waitingCount; i++) {
      int queue = waiting[i];
      long useful =
          queue < stateCount ? successors(queue) & awaited : ahead & (1L << (queue - stateCount));
      if (useful != 0
          && (best < 0 || spent[queue] + nextCost[queue] < spent[best] + nextCost[best])) {
        best = queue;
      }
    }
    return best;
  }

  private long successors(int state) {
    return leadsTo.length == 0 ? -1L : leadsTo[state];
  }
}
