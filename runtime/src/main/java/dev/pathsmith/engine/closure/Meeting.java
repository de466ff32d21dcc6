package dev.pathsmith.engine.closure;

import dev.pathsmith.engine.between.LaneMeeting;
import dev.pathsmith.engine.between.Lanes;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.storage.view.GraphView;
import org.jspecify.annotations.Nullable;

/**
 * Whether a path joins two given nodes, searched from both. Each state has a queue on either side,
 * and the one that has cost least goes next, so neither a hub nor a long chain leads it astray.
 *
 * <p>A path that is still unfound leads from a waiting node of the forward side to one of the
 * backward side. So a queue whose state cannot lead to a waiting state of the other side is
 * dropped: a check of permissions never descends the folders.
 *
 * <p>Within one call, a side whose end stays the same goes on from where it was, so testing many
 * nodes against one costs about one search.
 */
public final class Meeting {
  private final Budget budget;
  private final Side front;
  private final Side back;
  private final boolean fixedGuards;
  private final long[] leadsTo;
  private final Cycles cycles;
  private final ComponentOrder order;
  private final Moves moves = new Moves();
  private final @Nullable LaneMeeting direct;
  private long directEpoch;
  private long epoch;
  private int @Nullable [] components;
  private int component;

  /** The work of the searches since a side was first kept, less what that side has done ahead. */
  private long credit;

  /** The answer for the two ends that the sides were last searched from. */
  private boolean joined;

  /**
   * Creates one.
   *
   * @param backward the same states as {@code forward}, with every step turned round
   * @param lanes the same automaton, if it tests no edge: the first search of a call, with nothing
   *     to go on from, takes these
   * @param fixedGuards whether the steps' tests read no variable, and so stay the same in one call
   * @param leadsTo for each state, the bits of those that one or more steps lead to; or nothing
   */
  public Meeting(
      Budget budget,
      Steps forward,
      Steps backward,
      @Nullable Lanes lanes,
      boolean fixedGuards,
      long... leadsTo) {
    this.direct = lanes == null ? null : new LaneMeeting(budget, lanes);
    this.budget = budget;
    this.front = new Side(budget, forward);
    this.back = new Side(budget, backward);
    this.fixedGuards = fixedGuards;
    this.leadsTo = leadsTo;
    this.cycles = new Cycles(budget, forward);
    this.order = new ComponentOrder(budget, forward);
  }

  /** Whether a path leads from {@code start} to {@code end}. */
  public boolean joins(GraphView graph, int start, int end) {
    if (direct != null && directEpoch != budget.epoch()) {
      directEpoch = budget.epoch();
      return direct.joins(graph, start, end);
    }
    if (fixedGuards && epoch == budget.epoch() && components == null && front.root == start) {
      boolean reached = frontHasReached(end);
      if (reached || front.waitingCount == 0) {
        return reached;
      }
    }
    int first = front.steps.start(start);
    if (first == Steps.DEAD) {
      return false;
    }
    boolean sameCall = fixedGuards && epoch == budget.epoch();
    epoch = budget.epoch();
    if (!sameCall) {
      cycles.forget();
      order.forget();
    } else {
      ComponentOrder.Verdict verdict = order.judge(graph, start, first, end);
      if (verdict != ComponentOrder.Verdict.UNKNOWN) {
        return verdict == ComponentOrder.Verdict.JOINED;
      }
    }
    // What was searched inside one component is of no use to another search.
    boolean mayKeep = sameCall && components == null;
    if (mayKeep && front.root == start && back.root == end) {
      return joined;
    }
    components = start == end ? cycles.componentsIfWorthIt(graph) : null;
    component = components == null ? 0 : components[start];
    joined =
        begin(graph.nodeIdLimit(), start, first, end, mayKeep && components == null)
            || search(start == end);
    return joined;
  }

  private boolean frontHasReached(int end) {
    for (int state : front.steps.acceptingStates()) {
      if (front.has(end, state)) {
        return true;
      }
    }
    return false;
  }

  /** Restarts the sides that cannot be kept, and says whether they have met already. */
  private boolean begin(int nodeLimit, int start, int first, int end, boolean mayKeep) {
    boolean keepBack = mayKeep && back.root == end;
    if (!keepBack && mayKeep && front.root == start) {
      catchUp(front);
    } else {
      front.restart(nodeLimit, start);
      front.add(start, first);
      credit = keepBack ? credit : 0;
    }
    if (keepBack) {
      catchUp(back);
      return back.has(start, first);
    }
    back.restart(nodeLimit, end);
    for (int state : front.steps.acceptingStates()) {
      back.add(end, state);
    }
    return frontHasReached(end);
  }

  /**
   * Lets a side that is kept do as much work as the searches so far have, so that in the end it
   * answers alone.
   */
  private void catchUp(Side side) {
    side.forgiveCosts();
    while (side.waitingCount > 0 && side.price(side.waiting[0]) <= credit) {
      int state = side.waiting[0];
      credit -= side.price(state);
      side.expand(state, moves);
      for (int i = 0; i < moves.size(); i++) {
        side.add(moves.node(i), moves.state(i));
      }
      side.goOn(state);
      side.forgiveCosts();
    }
  }

  private boolean search(boolean forCycle) {
    while (true) {
      long awaited = 0;
      for (int i = 0; i < back.waitingCount; i++) {
        awaited |= 1L << back.waiting[i];
      }
      long ahead = 0;
      int frontBest = -1;
      for (int i = 0; i < front.waitingCount; i++) {
        int state = front.waiting[i];
        long successors = leadsTo.length == 0 ? -1L : leadsTo[state];
        ahead |= successors;
        frontBest = (successors & awaited) == 0 ? frontBest : cheaper(front, state, frontBest);
      }
      if (frontBest < 0) {
        return false;
      }
      int backBest = -1;
      for (int i = 0; i < back.waitingCount; i++) {
        int state = back.waiting[i];
        backBest = (ahead >>> state & 1) == 0 ? backBest : cheaper(back, state, backBest);
      }
      boolean fromFront = front.price(frontBest) <= back.price(backBest);
      if (fromFront
          ? expand(front, frontBest, back, forCycle)
          : expand(back, backBest, front, forCycle)) {
        return true;
      }
    }
  }

  private static int cheaper(Side side, int state, int best) {
    return best < 0 || side.price(state) < side.price(best) ? state : best;
  }

  /** Expands a queue until its cost has doubled, and says whether the sides met. */
  private boolean expand(Side side, int state, Side other, boolean forCycle) {
    long allowance = 2 * side.price(state);
    boolean met = false;
    do {
      side.expand(state, moves);
      credit += 1 + moves.size();
      if (forCycle) {
        cycles.charge(1 + moves.size());
      } else {
        order.charge(1 + moves.size());
      }
      // Every move is added even after a meeting, as the side may go on later.
      for (int i = 0; i < moves.size(); i++) {
        int node = moves.node(i);
        if ((components == null || components[node] == component)
            && side.add(node, moves.state(i))) {
          met |= other.has(node, moves.state(i));
        }
      }
    } while (side.goOn(state) && !met && side.price(state) <= allowance);
    return met;
  }
}
