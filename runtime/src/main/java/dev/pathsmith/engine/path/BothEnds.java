package dev.pathsmith.engine.path;

import dev.pathsmith.engine.graph.GraphView;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;

/** SHORTEST between two given nodes: breadth first from both, a level of the cheaper at a time. */
public final class BothEnds extends PathSearch {
  private final Budget budget;
  private final Side front;
  private final Side back;
  private final Moves moves = new Moves();
  private int target;
  private int frontEntry;
  private int backEntry;
  private boolean found;

  /**
   * Creates one; {@code backward} has the states of {@code forward}, with its steps turned round.
   */
  public BothEnds(Budget budget, Steps forward, Steps backward) {
    this.budget = budget;
    this.front = new Side(forward);
    this.back = new Side(backward);
  }

  @Override
  public void between(GraphView graph, int start, int end) {
    target = end;
    int first = front.steps.start(start);
    found = first != Steps.DEAD && search(graph.nodeIdLimit(), start, first);
  }

  @Override
  public boolean next() {
    boolean first = found;
    found = false;
    return first;
  }

  @Override
  public int end() {
    return target;
  }

  @Override
  public int length() {
    return front.entries.depth(frontEntry) + back.entries.depth(backEntry);
  }

  @Override
  Route route() {
    Route firstHalf = front.entries.route(frontEntry);
    return firstHalf.then(firstHalf.length(), back.entries.route(backEntry).reversed());
  }

  private boolean search(int nodeLimit, int start, int first) {
    front.reset(nodeLimit);
    back.reset(nodeLimit);
    reach(front, back, Branches.NONE, -1, start, first);
    for (int state : front.steps.acceptingStates()) {
      if (reach(back, front, Branches.NONE, -1, target, state)) {
        return true;
      }
    }
    while (front.isPending() && back.isPending()) {
      if (front.cost <= back.cost ? expandLevel(front, back) : expandLevel(back, front)) {
        return true;
      }
    }
    return false;
  }

  private boolean expandLevel(Side side, Side other) {
    for (int levelEnd = side.entries.size(); side.expanded < levelEnd; ) {
      int entry = side.expanded++;
      moves.clear();
      side.steps.expand(side.entries.node(entry), side.entries.state(entry), moves);
      budget.spend(1 + moves.size());
      for (int i = 0; i < moves.size(); i++) {
        if (reach(side, other, entry, moves.edge(i), moves.node(i), moves.state(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean reach(Side side, Side other, int parent, int edge, int node, int state) {
    if (!side.reached.add(node, state)) {
      return false;
    }
    int entry = side.entries.add(parent, edge, node, state);
    int met = other.reached.indexOf(node, state);
    if (met == Pairs.ABSENT) {
      side.cost += 1 + side.steps.degree(node, state);
      return false;
    }
    frontEntry = side == front ? entry : met;
    backEntry = side == front ? met : entry;
    return true;
  }

  private static final class Side {
    final Steps steps;
    final Pairs reached = new Pairs();
    final Branches entries = new Branches();
    int expanded;

    /** The edges at every node reached: the work so far, and that of the next level. */
    long cost;

    Side(Steps steps) {
      this.steps = steps;
    }

    void reset(int nodeLimit) {
      reached.reset(nodeLimit, steps.stateCount());
      entries.clear();
      expanded = 0;
      cost = 0;
    }

    boolean isPending() {
      return expanded < entries.size();
    }
  }
}
