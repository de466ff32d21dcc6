package dev.pathsmith.engine.count;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.GraphView;

/** The nodes that a part of a pattern leads to, each with the number of that part's matches. */
public final class Frontier extends ScopedCounts {
  private boolean complete;

  /** Creates an empty one. */
  public Frontier(Budget budget) {
    super(budget);
  }

  /** Empties it and says yes, unless this call has already filled it for these nodes or edges. */
  public boolean begin(GraphView graph, int first, int second) {
    if (complete && isFor(first, second)) {
      return false;
    }
    complete = false;
    restart(graph, first, second);
    return true;
  }

  /** Empties it. */
  public void begin(GraphView graph) {
    complete = false;
    restart(graph, 0, 0);
  }

  /** Says that it is filled. One whose filling a fault cut short is filled again. */
  public void end() {
    if (!complete) {
      sortIfMany();
    }
    complete = true;
  }

  /** The number of matches that lead to a node. */
  public long count(int node) {
    return get(node);
  }

  /** Adds matches that lead to a node. */
  public void add(int node, long count) {
    increase(node, count);
  }

  /** Adds a match that leads to a node, unless it has one. */
  public void mark(int node, long count) {
    if (get(node) == 0) {
      increase(node, count);
    }
  }

  /** Adds all that another thread has found. */
  public void addAll(Frontier other) {
    for (int i = 0; i < other.size(); i++) {
      increase(other.node(i), other.countAt(i));
    }
  }

  /**
   * Adds the matches of one less those of another, and says yes; or nothing, if either has a fault.
   */
  public boolean addDifference(Frontier all, Frontier except) {
    for (int i = 0; i < all.size(); i++) {
      if (Counts.minus(all.countAt(i), except.get(all.node(i))) < 0) {
        return false;
      }
    }
    for (int i = 0; i < all.size(); i++) {
      long rest = all.countAt(i) - except.get(all.node(i));
      if (rest != 0) {
        increase(all.node(i), rest);
      }
    }
    return true;
  }
}
