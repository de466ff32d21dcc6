package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.algebra.Algebra;
import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.algebra.Liveness;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.automaton.Unfolder;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Contents;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.join.SearchChooser;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ChangeOp;
import dev.pathsmith.processor.plan.op.EndSet;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.TableSpec;
import dev.pathsmith.processor.plan.op.ValueOp;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.syntax.Expr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lowers a query's algebra to loops. */
public final class Planner {
  final SearchChooser searches;
  final Unfolder unfolder;

  /** Whether it plans a query, and not a rule. */
  final boolean isForQuery;

  final List<Plan.ForecastStep> forecast = new ArrayList<>();
  final Map<Term.Subquery, Plan.Subquery> subqueries = new LinkedHashMap<>();
  private int sorts;

  Planner(Unfolder unfolder, boolean isForQuery) {
    this.unfolder = unfolder;
    this.searches = new SearchChooser(unfolder);
    this.isForQuery = isForQuery;
  }

  /**
   * The plan of a query.
   *
   * @throws Rejection if an automaton passes its limits
   */
  public static Plan plan(CheckedQuery query) {
    return plan(query, new Procedures());
  }

  /**
   * The same, sharing the procedures of rules with other queries.
   *
   * @throws Rejection if an automaton passes its limits
   */
  public static Plan plan(CheckedQuery query, Procedures procedures) {
    Plan own = new Planner(procedures.unfolder, true).lower(Algebra.of(query, Algebra.Rows.IDS));
    List<Procedure> needed = procedures.neededBy(own);
    return new Plan(
        own.algebra(),
        own.parts(),
        own.subqueries(),
        own.forecast(),
        needed,
        Stream.concat(
                own.warnings().stream(), needed.stream().flatMap(each -> each.warnings().stream()))
            .distinct()
            .toList());
  }

  /** The operators that pass each match of some of a rule's constraints. */
  List<Op> match(List<Constraint> constraints, Set<Variable> given, Demand demand) {
    List<Stage> stages = Algebra.of(constraints, given, demand);
    return new Pipeline(this, given, Pipeline.Role.NESTED)
        .add(stages, Liveness.of(stages, demand))
        .finish();
  }

  int nextSort() {
    return sorts++;
  }

  /** Plans the subqueries that stand in these terms, other than inside another. */
  void subqueriesIn(Collection<Term> terms) {
    terms.stream()
        .flatMap(Terms::within)
        .filter(Term.Subquery.class::isInstance)
        .map(Term.Subquery.class::cast)
        .forEach(
            subquery -> {
              if (!subqueries.containsKey(subquery)) {
                subqueries.put(subquery, subquery(subquery));
              }
            });
  }

  private Plan lower(Algebra algebra) {
    CheckedQuery query = algebra.query();
    List<String> names =
        algebra.united()
            ? Objects.requireNonNull(query.parts().get(0).projection()).columns().stream()
                .map(Projection.Column::name)
                .toList()
            : List.of();
    // Boxed, since a column may be a node in one part and a value in another.
    TableSpec united =
        new TableSpec("united", Collections.nCopies(names.size(), Type.UNKNOWN), names.size());
    List<List<Op>> parts = new ArrayList<>();
    for (int i = 0; i < algebra.parts().size(); i++) {
      List<Stage> stages = algebra.parts().get(i);
      boolean afterBuild = i > 0 && !Contents.of(query.parts().get(i - 1)).builds().isEmpty();
      List<Op> ops = new ArrayList<>(afterBuild ? List.of(new ChangeOp.ResetGraph()) : List.of());
      if (i > 0) {
        forecast.add(new Plan.ForecastStep("union", null, null));
      }
      ops.addAll(
          new Pipeline(this, Set.of(), Pipeline.Role.QUERY)
              .add(stages, Liveness.of(stages))
              .finish());
      if (stages.get(stages.size() - 1) instanceof Stage.Output output) {
        Map<String, Term> values =
            output.columns().stream()
                .collect(Collectors.toMap(Projection.Column::name, Projection.Column::value));
        if (algebra.united()) {
          ops.add(new TableOp.Distinct(united, names.stream().map(values::get).toList()));
        }
        ops.add(new ResultOp.Emit(output.columns()));
      }
      parts.add(
          List.copyOf(algebra.parts().size() == 1 ? returningEnds(ops, query.result()) : ops));
    }
    return new Plan(
        algebra,
        List.copyOf(parts),
        subqueries,
        List.copyOf(forecast),
        List.of(),
        Stream.concat(query.warnings().stream(), searches.warnings().stream()).toList());
  }

  private Plan.Subquery subquery(Term.Subquery subquery) {
    List<Stage> stages = Algebra.of(subquery, Algebra.Rows.IDS);
    Variable result = Variable.hidden(subquery.asks().name(), subquery.type());
    List<Op> body =
        new Pipeline(this, subquery.outer(), Pipeline.Role.NESTED)
            .add(stages, Liveness.of(stages))
            .finish();
    if (!(stages.get(stages.size() - 1) instanceof Stage.Output output)) {
      body.add(body.size() - 1, new ValueOp.Assign(result, Terms.TRUE));
      return new Plan.Subquery(
          List.of(
              new ValueOp.Assign(result, Terms.FALSE),
              new BlockOp.Run("seek witness", List.of(body))),
          result);
    }
    List<Term> columns = output.columns().stream().<Term>map(Projection.Column::value).toList();
    if (!subquery.type().isSequence()) {
      body.add(new ValueOp.Assign(result, columns.get(0)));
    }
    Op run =
        subquery.type().isSequence()
            ? new ResultOp.Collect(result, body, columns)
            : new BlockOp.Run("aggregate", List.of(body));
    // A count is kept by its own pattern, which knows whether that pays.
    boolean keeps =
        subquery.asks() == Expr.Asks.COLLECT
            && subquery.outer().stream().allMatch(v -> v.type().isHeldAsId());
    return new Plan.Subquery(
        List.of(
            keeps
                ? new BlockOp.Recall(List.copyOf(subquery.outer()), List.of(result), List.of(run))
                : run),
        result);
  }

  /** The operators of a query's only part, returning a search's ends at once if that is all. */
  private static List<Op> returningEnds(List<Op> ops, ResultShape result) {
    int size = ops.size();
    JavaType row = result.row();
    int first = 0;
    while (first < size
        && (ops.get(first) instanceof StartOp.FindNode
            || ops.get(first) instanceof StartOp.FindBoth
            || ops.get(first) instanceof ValueOp.Filter)) {
      first++;
    }
    Optional<EndSet> ends =
        first < size ? EndSet.of(ops.subList(first, size - 1)) : Optional.empty();
    if (ends.isPresent()
        && row != null
        && !result.byComponents()
        && row.element() == null
        && row.name().equals(row.erasure())
        && !row.is(JavaType.Category.NODE, JavaType.Category.NODE_RECORD)
        && (result.container() == ResultShape.Container.LIST
            || result.container() == ResultShape.Container.SET)
        && ops.get(size - 1) instanceof ResultOp.Emit emit
        && emit.columns().get(0).variable().equals(ends.get().search().end())) {
      return Stream.concat(
              ops.subList(0, first).stream(),
              Stream.of(new ResultOp.ReturnEnds(ends.get(), emit.columns().get(0))))
          .toList();
    }
    return ops;
  }
}
