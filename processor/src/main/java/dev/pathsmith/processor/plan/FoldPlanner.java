package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.join.PatternPlanner;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Plans one pass, or one for each row, of totals over paths. */
final class FoldPlanner {
  private final Stage.FoldPaths stage;
  private final Pipeline pipeline;
  private final FoldOp.Folding folding;

  FoldPlanner(Stage.FoldPaths stage, Pipeline pipeline) {
    this.stage = stage;
    this.pipeline = pipeline;
    this.folding =
        new FoldOp.Folding(
            stage,
            pipeline.planner.searches.folded(stage.link(), stage.reversed(), stage.farGiven()));
  }

  /** {@code later} holds what the stages after it read. */
  void place(Set<Variable> later) {
    if (stage.pass() == Stage.Pass.FOR_EACH_ROW) {
      pipeline
          .nest()
          .addAll(
              List.of(
                  new FoldOp.Begin(folding),
                  new FoldOp.AddStart(folding, null),
                  new FoldOp.Solve(folding),
                  new FoldOp.EachTotal(folding)));
    } else {
      pipeline.before(new FoldOp.Begin(folding));
      pipeline.nest().add(new FoldOp.AddStart(folding, folding.byStart() ? null : pipeline.weight));
      goOnAfterAllStarts(later);
    }
    SearchOp.Search search = folding.search();
    pipeline.forecast(
        folding.byStart() ? "workOf" : "match",
        PatternPlanner.costsOf(
            stage.pass() == Stage.Pass.FOR_EACH_ROW ? search : search.fromManyStarts(),
            pipeline.planner.searches),
        null);
    pipeline.bound.addAll(folding.byStart() ? List.of(stage.near()) : List.of(stage.far()));
    stage.totals().forEach(total -> pipeline.bound.add(total.variable()));
  }

  private void goOnAfterAllStarts(Set<Variable> later) {
    if (stage.pass() == Stage.Pass.FROM_EACH_ROW) {
      Variable weight = pipeline.weight;
      Set<Variable> held = new LinkedHashSet<>(pipeline.boundAmong(later));
      held.add(stage.near());
      Stream.ofNullable(weight).forEach(held::add);
      pipeline.hold("gather starts", List.copyOf(held), false);
      pipeline.weight = weight;
      pipeline.nest().add(new FoldOp.TotalOfStart(folding));
    } else {
      pipeline.close("gather starts");
      pipeline.leaveBound(List.of());
      pipeline.nest().add(new FoldOp.EachTotal(folding));
    }
    pipeline.before(new FoldOp.Solve(folding));
  }
}
