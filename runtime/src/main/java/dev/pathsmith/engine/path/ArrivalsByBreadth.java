package dev.pathsmith.engine.path;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Entered;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.storage.view.GraphView;
import java.util.ArrayList;
import java.util.List;

/**
 * The earliest arrival where to come earlier may rule out a step, as a longest wait does. What a
 * path costs is known from its last edge, so a search by breadth enters each edge once, by its
 * shortest walk, and keeps the best edge into each end.
 */
public final class ArrivalsByBreadth extends PathSearch {
  private final Budget budget;
  private final Steps steps;
  private final Weights weights;
  private final Branches entries = new Branches();
  private final List<Cost> costs = new ArrayList<>();
  private final Pairs reached = new Pairs();
  private final Entered entered = new Entered(1);
  private final Moves moves = new Moves();
  private final Pairs ends = new Pairs();
  private final Ints bestEntries = new Ints();
  private int target;
  private int handedOut;
  private int entry;

  /** Creates one over steps whose every state remembers its edge. */
  public ArrivalsByBreadth(Budget budget, Steps steps, Weights weights) {
    this.budget = budget;
    this.steps = steps;
    this.weights = weights;
  }

  @Override
  public void between(GraphView graph, int start, int end) {
    reached.reset(graph.nodeIdLimit(), steps.stateCount());
    ends.reset(graph.nodeIdLimit(), 1);
    entered.clear();
    entries.clear();
    costs.clear();
    target = end;
    handedOut = 0;
    int state = steps.start(start);
    if (state != Steps.DEAD) {
      add(entries.add(Branches.NONE, Graph.NONE, start, state), Cost.ZERO);
    }
    for (int next = 0; next < entries.size(); next++) {
      if (target == ANY || ends.size() == 0 || isEarlier(next, bestEntries.get(0))) {
        expand(next);
      }
    }
  }

  @Override
  public boolean next() {
    if (handedOut == ends.size()) {
      return false;
    }
    entry = bestEntries.get(handedOut++);
    return true;
  }

  @Override
  public int end() {
    return entries.node(entry);
  }

  @Override
  public int length() {
    return entries.depth(entry);
  }

  @Override
  public Cost cost() {
    return costs.get(entry);
  }

  @Override
  Route route() {
    Route route = entries.route(entry);
    route.cost = cost();
    return route;
  }

  private void expand(int parent) {
    moves.clear();
    steps.expand(entries.node(parent), entries.state(parent), moves, entered);
    budget.spend(1 + moves.size());
    for (int i = 0; i < moves.size(); i++) {
      Cost cost = weights.add(costs.get(parent), entries.edge(parent), moves.edge(i));
      if (reached.add(moves.node(i), moves.state(i))) {
        add(entries.add(parent, moves.edge(i), moves.node(i), moves.state(i)), cost);
      }
    }
  }

  private void add(int added, Cost cost) {
    costs.add(cost);
    int node = entries.node(added);
    if (steps.accepts(entries.state(added)) && (target == ANY || target == node)) {
      int known = ends.size();
      int index = ends.intern(node, 0);
      // Of two that arrive together, the one found first has no more edges.
      if (index == known || isEarlier(added, bestEntries.get(index))) {
        bestEntries.set(index, added);
      }
    }
  }

  private boolean isEarlier(int one, int other) {
    return costs.get(one).compareTo(costs.get(other)) < 0;
  }
}
