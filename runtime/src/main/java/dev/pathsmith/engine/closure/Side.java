package dev.pathsmith.engine.closure;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Steps;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One side of a {@link Meeting}: a queue of nodes for each state, and what each has cost. */
final class Side {
  final Steps steps;

  /** The states that may have nodes waiting. */
  final int[] waiting;

  int waitingCount;

  /** The node that it searches from, while its sets can serve another search from there. */
  int root = Graph.NONE;

  private final Budget budget;
  private final @Nullable NodeSet[] queues;
  private final long[] usedIn;
  private final long[] spent;

  /** For each waiting state, the cost of its next node; for the others 0. */
  private final int[] nextCost;

  private long search;
  private int nodeLimit;

  Side(Budget budget, Steps steps) {
    this.budget = budget;
    this.steps = steps;
    this.queues = new NodeSet[steps.stateCount()];
    this.usedIn = new long[queues.length];
    this.spent = new long[queues.length];
    this.nextCost = new int[queues.length];
    this.waiting = new int[queues.length];
  }

  void restart(int limit, int node) {
    search++;
    nodeLimit = limit;
    waitingCount = 0;
    root = node;
  }

  /** Lets a side that goes on from an earlier search compete as if it had cost nothing. */
  void forgiveCosts() {
    for (int i = 0; i < waitingCount; i++) {
      spent[waiting[i]] = 0;
    }
  }

  boolean has(int node, int state) {
    return usedIn[state] == search && queue(state).has(node);
  }

  boolean add(int node, int state) {
    if (usedIn[state] != search) {
      if (queues[state] == null) {
        queues[state] = new NodeSet(budget, false);
      }
      usedIn[state] = search;
      spent[state] = 0;
      nextCost[state] = 0;
      queue(state).reset(nodeLimit);
    }
    if (!queue(state).add(node)) {
      return false;
    }
    if (nextCost[state] == 0) {
      waiting[waitingCount++] = state;
      nextCost[state] = 1 + steps.degree(node, state);
    }
    return true;
  }

  /** What a waiting state will have cost after its next node. */
  long price(int state) {
    return spent[state] + nextCost[state];
  }

  /** Puts the moves of a state's next node in the list. */
  void expand(int state, Moves moves) {
    spent[state] += nextCost[state];
    budget.spend(nextCost[state]);
    moves.clear();
    steps.expand(queue(state).next(), state, moves);
  }

  /** After a node's moves have been added: whether its state still has nodes waiting. */
  boolean goOn(int state) {
    if (queue(state).isPending()) {
      nextCost[state] = 1 + steps.degree(queue(state).peek(), state);
      return true;
    }
    nextCost[state] = 0;
    int at = 0;
    while (waiting[at] != state) {
      at++;
    }
    waiting[at] = waiting[--waitingCount];
    return false;
  }

  private NodeSet queue(int state) {
    return Objects.requireNonNull(queues[state]);
  }
}
