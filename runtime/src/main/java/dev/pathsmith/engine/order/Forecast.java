package dev.pathsmith.engine.order;

import dev.pathsmith.QueryEstimate;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.GraphView;

/** Adds up the estimates of a query's patterns, in the order that they run. */
public final class Forecast {
  private final Budget budget;
  private final GraphView graph;
  private double rows = 1;
  private double rowsOfEarlierParts;
  private double work;

  private record Estimate(double rows, double work) implements QueryEstimate {}

  /** Starts with one row and no work. */
  public Forecast(Budget budget, GraphView graph) {
    this.budget = budget;
    this.graph = graph;
  }

  /** Matches a pattern for each row so far. */
  public Forecast match(CostModel model) {
    Estimator estimator =
        new Estimator(model, new Figures(model, graph), new Arguments(model, graph, budget), rows);
    estimator.tasks.run(0);
    rows = estimator.rows;
    work += estimator.work;
    return this;
  }

  /** As {@link #match}, keeping the rows that have none. */
  public Forecast matchOptionally(CostModel model) {
    double before = rows;
    rows = Math.max(before, match(model).rows);
    return this;
  }

  /** As {@link #match}, where the matches are only added up for each row. */
  public Forecast workOf(CostModel model) {
    double before = rows;
    match(model).rows = before;
    return this;
  }

  /** Keeps at most so many rows. */
  public Forecast atMost(long limit) {
    rows = Math.min(rows, (double) limit);
    return this;
  }

  /** Merges all rows into one. */
  public Forecast oneRow() {
    rows = 1;
    return this;
  }

  /** Begins the next part of a UNION. */
  public Forecast union() {
    rowsOfEarlierParts += rows;
    rows = 1;
    return this;
  }

  /** The estimate of the whole. */
  public QueryEstimate result() {
    return new Estimate(rowsOfEarlierParts + rows, work);
  }
}
