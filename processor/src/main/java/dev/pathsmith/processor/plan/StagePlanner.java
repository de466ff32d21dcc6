package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.algebra.Bound;
import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.algebra.Liveness;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.join.NodeRows;
import dev.pathsmith.processor.plan.join.PatternPlanner;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ChangeOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.OrderOp;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.TableSpec;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lowers the stages of one list, each in turn. It returns the terms that the stage evaluates. */
final class StagePlanner implements Stage.Visitor<List<Term>> {
  private final Pipeline pipeline;
  private final List<Stage> stages;
  private final List<Demand> demands;
  private final Paging paging;
  private int index = -1;

  /** The node that tells apart the rows of the latest pattern, if one does. */
  private Optional<NodeRows> nodeRows = Optional.empty();

  StagePlanner(Pipeline pipeline, List<Stage> stages, List<Demand> demands) {
    this.pipeline = pipeline;
    this.stages = stages;
    this.demands = demands;
    this.paging = new Paging(pipeline, stages);
  }

  void next() {
    pipeline.planner.subqueriesIn(stages.get(++index).accept(this));
  }

  @Override
  public List<Term> visit(Stage.Match match) {
    PatternPlanner.Place place =
        new PatternPlanner.Place(
            new LinkedHashSet<>(pipeline.bound),
            index > 0 || pipeline.isRepeated(),
            paging.topRows(match, index),
            pipeline.planner.isForQuery);
    PatternPlanner.Planned planned =
        PatternPlanner.plan(match, demand(), place, pipeline.planner.searches);
    pipeline.nest().addAll(planned.ops());
    nodeRows = planned.nodeRows();
    pipeline.bound.addAll(
        match.accept(Bound.INSTANCE).stream().filter(demand().live()::contains).toList());
    if (planned.weight() != null) {
      pipeline.weigh(planned.weight().ref());
    }
    pipeline.forecast(
        pipeline.role == Pipeline.Role.OPTIONAL ? "matchOptionally" : "match",
        planned.costs(),
        null);
    return ownTerms(match.constraints());
  }

  @Override
  public List<Term> visit(Stage.FoldPaths fold) {
    new FoldPlanner(fold, pipeline).place(demand().live());
    return Stream.ofNullable(fold.rowsOfEnd()).toList();
  }

  @Override
  public List<Term> visit(Stage.Project project) {
    for (Stage.Binding column : project.columns()) {
      pipeline.nest().add(new ValueOp.Assign(column.variable(), column.term()));
      pipeline.bound.add(column.variable());
    }
    return project.columns().stream().map(Stage.Binding::term).toList();
  }

  @Override
  public List<Term> visit(Stage.OuterJoin join) {
    Pipeline body =
        new Pipeline(
            pipeline.planner,
            pipeline.bound,
            pipeline.role == Pipeline.Role.QUERY ? Pipeline.Role.OPTIONAL : Pipeline.Role.NESTED);
    List<Op> block =
        body.add(join.body(), Liveness.of(join.body(), Liveness.ofBody(join, demand()))).finish();
    List<Op> otherwise = new ArrayList<>();
    join.columns()
        .forEach(
            (column, source) -> {
              if (demand().live().contains(column)) {
                block.add(new ValueOp.Assign(column, source.ref()));
                otherwise.add(
                    column.type().isGroup()
                        ? new BlockOp.NewGroup(column)
                        : new ValueOp.Assign(column, Terms.literal(null)));
                pipeline.bound.add(column);
              }
            });
    Variable matches = Variable.hidden("matches", Type.WHOLE);
    if (body.weight != null) {
      block.add(new ValueOp.Assign(matches, body.weight.ref()));
      otherwise.add(new ValueOp.Assign(matches, Terms.literal(1L)));
    }
    pipeline.nest().add(new BlockOp.OrElse(block, otherwise));
    if (body.weight != null) {
      pipeline.weigh(matches.ref());
    }
    return List.of();
  }

  @Override
  public List<Term> visit(Stage.Join join) {
    new JoinPlanner(join, pipeline).place(demand().live());
    return List.of();
  }

  @Override
  public List<Term> visit(Stage.Repeat repeat) {
    pipeline.weigh(repeat.times());
    return List.of(repeat.times());
  }

  @Override
  public List<Term> visit(Stage.Window window) {
    new AggregatePlanner(pipeline, paging).place(window, demand());
    return window.totals().stream().flatMap(total -> total.terms().stream()).toList();
  }

  @Override
  public List<Term> visit(Stage.Aggregate aggregate) {
    // Only the first stage is entered once for each run of the aggregate.
    new AggregatePlanner(pipeline, paging)
        .place(aggregate, index + 1, nodeRows.filter(unused -> index == 1));
    return Stream.concat(
            aggregate.keys().stream().map(Stage.Binding::term),
            aggregate.totals().stream().flatMap(total -> total.terms().stream()))
        .toList();
  }

  @Override
  public List<Term> visit(Stage.Distinct distinct) {
    if (index == 0 || demands.get(index - 1).repeats() != Demand.Repeats.REMOVED) {
      TableSpec table = TableSpec.keyed("returned", distinct.row());
      pipeline.resetting(new TableOp.Clear(table));
      pipeline.nest().add(new TableOp.Distinct(table, distinct.row()));
    }
    return distinct.row();
  }

  @Override
  public List<Term> visit(Stage.Sort sort) {
    List<Variable> held = pipeline.boundAmong(demand().live());
    List<Type> types = new ArrayList<>(Collections.nCopies(sort.keys().size(), Type.UNKNOWN));
    held.forEach(variable -> types.add(variable.type()));
    OrderOp.Page top = paging.limitAfter(index).map(paging::start).orElse(null);
    Op op =
        new OrderOp.Sort(
            paging.number(sort),
            pipeline.takeNest(),
            new TableSpec("unsorted", types, 0),
            sort.keys(),
            held,
            top);
    pipeline.nest().add(op);
    pipeline.leaveBound(held);
    return sort.keys().stream().map(Projection.SortKey::term).toList();
  }

  @Override
  public List<Term> visit(Stage.Page stage) {
    OrderOp.Page page = paging.start(stage);
    boolean mayBeZero =
        stage.limit() != null
            && !(stage.limit() instanceof Term.Literal literal
                && !Objects.equals(literal.value(), 0L));
    if (mayBeZero) {
      pipeline
          .nest()
          .add(
              0,
              new ValueOp.Filter(
                  Terms.call(
                      Operator.GREATER, Type.BOOLEAN, page.toKeep().ref(), Terms.literal(0L))));
    }
    pipeline.nest().add(page);
    if (stage.limit() instanceof Term.Literal literal && literal.value() instanceof Long rows) {
      pipeline.forecast("atMost", null, rows);
    }
    return List.of();
  }

  @Override
  public List<Term> visit(Stage.Change change) {
    Stage.Target target = change.target();
    Set<Variable> made = new LinkedHashSet<>(change.accept(Bound.INSTANCE));
    if (target != Stage.Target.CONSTRUCTION) {
      pipeline.before(new ChangeOp.Begin(target));
    }
    pipeline.nest().addAll(new ActionPlanner(target, made).plan(change.actions()));
    pipeline.bound.addAll(made);
    boolean builds = target == Stage.Target.WORKING_GRAPH;
    String hint = builds ? "build" : target == Stage.Target.CONSTRUCTION ? "construct" : "update";
    // The rows go on only once all changes are made: a LIMIT cuts the rows, but not the graph.
    if (index + 1 < stages.size() || builds) {
      boolean merges = demand().repeats() == Demand.Repeats.IGNORED;
      pipeline.hold(
          hint,
          builds && !merges ? change.kept() : pipeline.boundAmong(demand().live()),
          builds || merges);
    } else {
      pipeline.close(hint);
    }
    if (target != Stage.Target.CONSTRUCTION) {
      pipeline.before(new ChangeOp.Apply());
    }
    return change.actions().stream().flatMap(action -> action.terms().stream()).toList();
  }

  /** Whoever asked for the pipeline says where its rows go. */
  @Override
  public List<Term> visit(Stage.Output output) {
    return List.of();
  }

  @Override
  public List<Term> visit(Stage.Witness witness) {
    // A LIMIT ends its list too, which must not be taken for a row.
    if (pipeline.nest().stream().anyMatch(OrderOp.Page.class::isInstance)) {
      Variable found = Variable.hidden("found", Type.BOOLEAN);
      pipeline.before(new ValueOp.Assign(found, Terms.FALSE));
      pipeline.nest().addAll(List.of(new ValueOp.Assign(found, Terms.TRUE), new BlockOp.Stop()));
      pipeline.close("seek witness");
      pipeline.nest().add(new ValueOp.Filter(found.ref()));
    }
    pipeline.nest().add(new BlockOp.Stop());
    pipeline.forecast("atMost", null, 1L);
    return List.of();
  }

  private Demand demand() {
    return demands.get(index);
  }

  private static List<Term> ownTerms(List<Constraint> constraints) {
    return constraints.stream()
        .flatMap(
            each ->
                each instanceof Constraint.Box box
                    ? box.branches().stream()
                        .flatMap(branch -> ownTerms(branch.constraints()).stream())
                    : each.terms().stream())
        .toList();
  }
}
