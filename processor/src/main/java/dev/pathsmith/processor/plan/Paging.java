package dev.pathsmith.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.algebra.Bound;
import dev.pathsmith.processor.algebra.Liveness;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.join.NodeRows;
import dev.pathsmith.processor.plan.join.TopRows;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.OrderOp;
import dev.pathsmith.processor.plan.op.Premise;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the sorts, the pages and the patterns before them in one list of stages know of each other.
 */
final class Paging {
  private final Pipeline pipeline;
  private final List<Stage> stages;
  private final IdentityHashMap<Stage, Integer> sortNumbers = new IdentityHashMap<>();
  private final IdentityHashMap<Stage, OrderOp.Page> pages = new IdentityHashMap<>();

  Paging(Pipeline pipeline, List<Stage> stages) {
    this.pipeline = pipeline;
    this.stages = stages;
  }

  /**
   * If a pattern's rows go on to a sort that keeps only its top ones, the test that spares it the
   * others.
   */
  @Nullable TopRows topRows(Stage.Match match, int index) {
    int at = index + 1;
    while (at < stages.size()
        && (stages.get(at) instanceof Stage.Project
            || stages.get(at) instanceof Stage.Distinct
            || stages.get(at) instanceof Stage.OuterJoin)) {
      at++;
    }
    Optional<Stage.Page> page = limitAfter(at);
    if (page.isEmpty() || !(stages.get(at) instanceof Stage.Sort sort)) {
      return null;
    }
    Projection.SortKey first = sort.keys().get(0);
    // A value that breaks the schema is an error only if its row is sorted.
    Term key =
        first.term() instanceof Term.Property property
            ? new Term.Property(property.owner(), property.name(), Type.UNKNOWN)
            : first.term();
    Set<Variable> read = Terms.reads(key);
    boolean cheap =
        !Terms.canFail(key) && Terms.within(key).noneMatch(Term.Subquery.class::isInstance);
    if (!cheap
        || !Bound.after(List.of(match), pipeline.bound).containsAll(read)
        || pipeline.bound.containsAll(read)) {
      return null;
    }

    return new TopRows(
        new Constraint.Condition(
            Terms.call(Operator.AMONG_TOP, Type.BOOLEAN, key, Terms.literal((long) number(sort)))),
        new Projection.SortKey(key, first.descending()),
        Liveness.rowsReached(page.get()),
        index == 0);
  }

  /** What spares the stage at an index the other groups, if it keeps the top ones by a total. */
  AggregateOp.@Nullable TopGroups topGroups(int at, Stage.Aggregate aggregate) {
    if (rankingTotal(at, aggregate).isEmpty()) {
      return null;
    }
    Stage.Sort sort = (Stage.Sort) stages.get(at);
    Variable tieBreak =
        aggregate.keys().stream()
            .map(Stage.Binding::variable)
            .filter(key -> sort.keys().size() > 1 && Terms.isRef(sort.keys().get(1).term(), key))
            .findFirst()
            .orElse(null);
    return new AggregateOp.TopGroups(number(sort), sort.keys().get(0).term(), tieBreak);
  }

  /**
   * If each row is a group of its own, and the stage at an index keeps the top groups by their
   * count: that contest.
   */
  Optional<AggregateOp.Contest> contest(int at, Stage.Aggregate aggregate, NodeRows rows) {
    if (rankingTotal(at, aggregate).filter(total -> total.aggregation().countsRows()).isEmpty()) {
      return Optional.empty();
    }
    Stage.Sort sort = (Stage.Sort) stages.get(at);
    Map<Variable, Term.Property> properties = new LinkedHashMap<>();
    for (Stage.Binding key : aggregate.keys()) {
      if (key.term() instanceof Term.Property property
          && Terms.isRef(property.owner(), rows.node())) {
        properties.put(key.variable(), property);
      }
    }
    boolean byNode =
        aggregate.keys().stream().anyMatch(key -> Terms.isRef(key.term(), rows.node()));
    if (!byNode && (properties.isEmpty() || rows.labels().isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new AggregateOp.Contest(
            byNode
                ? null
                : new Premise.Unique(
                    rows.labels().get(0), properties.values().iterator().next().name()),
            sort.keys().size() > 1 && sort.keys().get(1).term() instanceof Term.Ref second
                ? properties.get(second.variable())
                : null,
            sort.keys().stream().map(key -> key.descending() ? "-" : "+").collect(joining()),
            start(limitAfter(at).orElseThrow())));
  }

  /** The total by which the stage at an index sorts first, if a limit follows. */
  private Optional<Phase.Total> rankingTotal(int at, Stage.Aggregate aggregate) {
    return limitAfter(at).isPresent() && stages.get(at) instanceof Stage.Sort sort
        ? aggregate.totals().stream()
            .filter(total -> Terms.isRef(sort.keys().get(0).term(), total.variable()))
            .findFirst()
        : Optional.empty();
  }

  /** The page with a limit that follows the stage at an index, if one does. */
  Optional<Stage.Page> limitAfter(int at) {
    return at + 1 < stages.size()
            && stages.get(at + 1) instanceof Stage.Page page
            && page.limit() != null
        ? Optional.of(page)
        : Optional.empty();
  }

  int number(Stage.Sort sort) {
    return sortNumbers.computeIfAbsent(sort, unused -> pipeline.planner.nextSort());
  }

  OrderOp.Page start(Stage.Page stage) {
    return pages.computeIfAbsent(
        stage,
        unused -> {
          OrderOp.Page page =
              new OrderOp.Page(
                  stage.offset(),
                  stage.limit(),
                  Variable.hidden("toSkip", Type.WHOLE),
                  Variable.hidden("toKeep", Type.WHOLE));
          pipeline.before(new OrderOp.StartPage(page));
          return page;
        });
  }
}
