package dev.pathsmith.engine.path;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.storage.value.Durations;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.value.Values;
import dev.pathsmith.storage.view.GraphView;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The costs of edges, for CHEAPEST. A generated subclass has the expression, in three forms from
 * the quickest to the one that always works.
 */
public abstract class Weights {
  /** How a cost depends on the edge before. */
  public enum Previous {
    /** Not at all. */
    UNUSED,
    /** That edge is the one that the search took last. */
    BEHIND,
    /** It is the one that the search takes next, as that runs from the path's end. */
    AHEAD,
    /** As {@link #AHEAD}, where the costs add up to the last arrival less a start time. */
    AHEAD_OF_ARRIVAL
  }

  private final Previous use;
  private final String where;

  /** Creates one; {@code where} is the query's text, for the message of a fault. */
  protected Weights(Previous use, String where) {
    this.use = use;
    this.where = where;
  }

  /** The working graph. */
  protected abstract GraphView graph();

  /** An edge's cost, or {@link Wholes#NONE}. */
  protected abstract long whole(int previous, int edge);

  /** An edge's cost where that is not whole, or NaN. */
  protected abstract double real(int previous, int edge);

  /** An edge's cost. */
  protected abstract @Nullable Object value(int previous, int edge);

  /** Whether the costs are {@code Duration}s, which are then added as their seconds. */
  protected boolean addsDurations() {
    return false;
  }

  /** Whether what a move adds depends on the move before it. */
  final boolean readsPrevious() {
    return use == Previous.BEHIND || use == Previous.AHEAD;
  }

  /** A cost, and that of a move from one state to another. */
  final Cost add(Cost soFar, Steps steps, int from, int edge, int to) {
    int last = steps.lastEdge(from);
    if (use == Previous.UNUSED || use == Previous.BEHIND) {
      return add(soFar, last, edge);
    }
    Cost cost = last == Graph.NONE ? soFar : add(soFar, edge, last);
    cost = steps.accepts(to) ? add(cost, Graph.NONE, edge) : cost;
    // Each edge's own cost has now been checked, but the path's is known from its last edge.
    return use == Previous.AHEAD ? cost : last == Graph.NONE ? arrivingBy(edge) : soFar;
  }

  private Cost arrivingBy(int edge) {
    try {
      return add(Cost.ZERO, Graph.NONE, edge);
    } catch (Fault beforeTheStart) {
      // A path that ends so has an edge of its own with a bad cost, which the search will meet.
      return Cost.ZERO;
    }
  }

  /** A cost, and that of an edge after another or after none. */
  final Cost add(Cost soFar, int previous, int edge) {
    long whole = whole(previous, edge);
    if (whole >= 0) {
      return soFar.plus(whole);
    }
    double real = real(previous, edge);
    if (real >= 0) {
      return soFar.plusReal(real);
    }
    Object value = value(previous, edge);
    Object amount =
        !addsDurations()
            ? value
            : value instanceof Duration length ? Durations.seconds(length) : null;
    if (amount instanceof Number number && number.doubleValue() >= 0) {
      return soFar.plus(number);
    }
    GraphView view = graph();
    throw Fault.in(
        where,
        "needs a "
            + (addsDurations() ? "Duration" : "number")
            + " from 0 up on each edge, but the "
            + view.label(edge)
            + " edge from "
            + Values.describe(view.key(view.from(edge)))
            + " to "
            + Values.describe(view.key(view.to(edge)))
            + " has "
            + Values.describe(value)
            + (value instanceof Duration && !addsDurations()
                ? "; to add up Durations, declare the property's type in a schema"
                : ""));
  }
}
