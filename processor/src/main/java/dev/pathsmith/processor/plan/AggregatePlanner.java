package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.algebra.Bound;
import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.plan.join.NodeRows;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lowers the stages that aggregate rows. */
final class AggregatePlanner {
  private final Pipeline pipeline;
  private final Paging paging;

  AggregatePlanner(Pipeline pipeline, Paging paging) {
    this.pipeline = pipeline;
    this.paging = paging;
  }

  /** Gives each row the totals of its group. */
  void place(Stage.Window window, Demand demand) {
    Map<List<Term>, List<Phase.Total>> byKeys = new LinkedHashMap<>();
    window
        .totals()
        .forEach(
            total -> byKeys.computeIfAbsent(total.by(), unused -> new ArrayList<>()).add(total));
    List<AggregateOp.Grouping> groupings =
        byKeys.entrySet().stream()
            .map(entry -> AggregateOp.Grouping.of(entry.getKey(), entry.getValue()))
            .toList();
    groupings.forEach(this::accumulate);
    pipeline.hold(
        "aggregate",
        pipeline.boundAmong(
            demand
                .and(Terms.reads(byKeys.keySet().stream().flatMap(List::stream).toList()))
                .live()),
        false);
    groupings.forEach(grouping -> pipeline.nest().add(new AggregateOp.ReadTotals(grouping)));
    pipeline.bound.addAll(window.accept(Bound.INSTANCE));
  }

  /**
   * Merges the rows of each group.
   *
   * @param next the index of the stage after it
   * @param nodeRows the node that tells its rows apart, if one does
   */
  void place(Stage.Aggregate aggregate, int next, Optional<NodeRows> nodeRows) {
    List<Phase.Total> totals = aggregate.totals();
    List<Term> by = aggregate.keys().stream().map(Stage.Binding::term).toList();
    if (by.isEmpty() && totals.size() == 1 && totals.get(0).aggregation().countsRows()) {
      pipeline.before(new ValueOp.Assign(totals.get(0).variable(), Terms.literal(0L)));
      pipeline
          .nest()
          .add(new BlockOp.Count(totals.get(0).variable(), pipeline.weight, Long.MAX_VALUE));
      pipeline.close("count rows");
    } else {
      AggregateOp.Grouping grouping = AggregateOp.Grouping.of(by, totals);
      nodeRows.flatMap(rows -> paging.contest(next, aggregate, rows)).ifPresent(this::contend);
      accumulate(grouping);
      pipeline.close("aggregate");
      pipeline
          .nest()
          .add(
              by.isEmpty()
                  ? new AggregateOp.ReadTotals(grouping)
                  : new AggregateOp.EachGroup(
                      grouping,
                      aggregate.keys().stream().map(Stage.Binding::variable).toList(),
                      paging.topGroups(next, aggregate)));
    }
    pipeline.leaveBound(aggregate.accept(Bound.INSTANCE));
    if (by.isEmpty()) {
      pipeline.forecast("oneRow", null, null);
    }
  }

  private void contend(AggregateOp.Contest contest) {
    pipeline.before(new AggregateOp.OpenContest(contest));
    pipeline.nest().add(new AggregateOp.Contend(contest, pipeline.weight));
  }

  private void accumulate(AggregateOp.Grouping grouping) {
    pipeline.resetting(new AggregateOp.Reset(grouping));
    pipeline.nest().add(new AggregateOp.Accumulate(grouping, pipeline.weight));
  }
}
