package dev.pathsmith.storage.view;

import java.util.List;
import java.util.function.Function;

/**
 * What the cost of a search is estimated from. Each figure is gathered from a flat graph on first
 * use, and serves every graph that is laid over that one, adjusted by the growth of its counts.
 */
public class Statistics {
  private final GraphView flat;
  private final GraphView current;
  private final Kept kept;

  /** Where a flat graph keeps its figures. They must not refer to the graph. */
  public interface Kept {
    /** The figure with a key, which is computed if it is not there. */
    <T> T get(GraphView graph, Object key, Class<T> type, Function<GraphView, T> compute);
  }

  /** Those of a flat graph. */
  public Statistics(GraphView flat, Kept kept) {
    this(flat, flat, kept);
  }

  /** The same figures as another's, for a graph that has grown from its own. */
  protected Statistics(Statistics base, GraphView current) {
    this(base.flat, current, base.kept);
  }

  private Statistics(GraphView flat, GraphView current, Kept kept) {
    this.flat = flat;
    this.current = current;
    this.kept = kept;
  }

  /** The graph that the figures are of. */
  public final GraphView flat() {
    return flat;
  }

  /** These, for a graph that has grown from this one. */
  public Statistics carriedTo(GraphView grown) {
    return new Statistics(this, grown);
  }

  /**
   * What an estimate of work counts for. Tests distort it, so as to reach every order of a join.
   */
  public double weigh(double work) {
    return work;
  }

  /** The profile of a hop in the flat graph. */
  public final HopProfile profile(HopType hop) {
    return figure(List.of("profile", hop), HopProfile.class, graph -> new HopProfile(graph, hop));
  }

  /** About how many pairs of nodes a hop joins. */
  public final double pairs(HopType hop) {
    return profile(hop).pairs(current, hop);
  }

  /**
   * The mean number of neighbours along one hop, of the nodes that another arrives at; NaN if it
   * has none.
   */
  public final double onward(HopType arriving, HopType next) {
    return profile(arriving).onward(flat, next);
  }

  /** Of the nodes that one hop leaves, the share that another leaves too; NaN if there are none. */
  public final double overlap(HopType hop, HopType other) {
    return profile(hop).overlap(flat, other);
  }

  /** Some of the nodes that a hop arrives at, each about as often as it does. */
  public final int[] arrivals(HopType hop) {
    return profile(hop).arrivals();
  }

  /** Another figure of the flat graph. The function must hold no graph of its own. */
  public final <T> T figure(Object key, Class<T> type, Function<GraphView, T> compute) {
    return kept.get(flat, key, type, compute);
  }
}
