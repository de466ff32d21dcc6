package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape.Container;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans what follows a part's clauses: its CONSTRUCT or updates, and its RETURN. */
final class Endings {
  private final CheckedQuery.Part part;
  private final Container container;
  private final Pipeline pipeline;
  private final @Nullable Union union;

  /** The table that removes equal rows of different parts, and the order of its columns. */
  record Union(TableSpec table, List<String> names) {}

  Endings(CheckedQuery.Part part, Container container, Searches searches, @Nullable Union union) {
    this.part = part;
    this.container = container;
    this.pipeline = new Pipeline(searches, Set.of());
    this.union = union;
  }

  List<Op> plan() {
    Projection projection = part.projection();
    List<Action> actions = part.updates().isEmpty() ? part.constructs() : part.updates();
    Set<Variable> returned = Reads.ofProjection(projection);
    Set<Variable> read = Reads.union(Reads.ofActions(actions), returned);
    pipeline.add(part.phases(), read);
    if (!actions.isEmpty()) {
      pipeline.matchAll(read, false);
      act(actions, projection == null ? null : returned);
      if (projection != null) {
        project(projection, false);
      }
    } else if (projection == null) {
      pipeline.match(Demand.WITNESS);
      pipeline.nest().add(new Op.Stop());
    } else {
      project(projection, match(projection, read));
    }
    return pipeline.finish();
  }

  /** Orders the last constraints, and says whether their rows are sure to be distinct. */
  private boolean match(Projection projection, Set<Variable> read) {
    List<Phase.Total> totals = projection.totals();
    boolean mayStop =
        totals.isEmpty()
            && projection.order().isEmpty()
            && (projection.limit() != null || container == Container.STREAM);
    boolean ignoresRepeats =
        totals.isEmpty()
            ? projection.distinct()
            : totals.stream().allMatch(total -> total.aggregation().ignoresRepeats());
    if (!ignoresRepeats) {
      pipeline.matchAll(read, mayStop);
      return false;
    }
    boolean plainColumns =
        totals.isEmpty()
            && pipeline.isInOnePiece()
            && projection.columns().stream().allMatch(column -> column.term() instanceof Term.Ref)
            && variables(projection.columns()).containsAll(read);
    pipeline.match(new Demand(read, plainColumns, mayStop, false));
    return plainColumns;
  }

  private void act(List<Action> actions, @Nullable Set<Variable> returned) {
    if (part.updates().isEmpty()) {
      pipeline.nest().add(new Op.Act(actions, Op.Target.CONSTRUCTION));
      if (returned != null) {
        // A LIMIT cuts the rows, but not the graph.
        pipeline.hold("construct", pipeline.boundAmong(returned), false);
      }
      return;
    }
    for (Action action : actions) {
      if (action instanceof Action.MakeNode make) {
        pipeline.bound().add(make.node());
      } else if (action instanceof Action.MakeEdge make && make.edge() != null) {
        pipeline.bound().add(make.edge());
      }
    }
    boolean built = part.phases().stream().anyMatch(Phase::builds);
    Op.Target target = built ? Op.Target.STORED_GRAPH_AFTER_BUILD : Op.Target.STORED_GRAPH;
    pipeline.change(
        actions, target, returned == null ? null : pipeline.boundAmong(returned), false);
  }

  private void project(Projection projection, boolean knownDistinct) {
    List<Projection.Column> columns = projection.columns();
    assign(columns.stream().filter(column -> !column.aggregated()).toList());
    if (!projection.totals().isEmpty()) {
      aggregate(projection);
    }
    boolean distinct = projection.distinct() && !knownDistinct && projection.totals().isEmpty();
    Set<Variable> sortedBy =
        Reads.ofTerms(projection.order().stream().map(Projection.SortKey::term).toList());
    boolean distinctLast = distinct && !variables(columns).containsAll(sortedBy);
    boolean paged = projection.offset() != null || projection.limit() != null;
    Op.Page page =
        new Op.Page(
            projection.offset(),
            projection.limit(),
            Variable.hidden("toSkip", Type.WHOLE),
            Variable.hidden("toKeep", Type.WHOLE));
    if (paged) {
      pipeline.before(new Op.StartPage(page));
    }
    if (distinct && !distinctLast) {
      distinct(columns);
    }
    if (!projection.order().isEmpty()) {
      List<Variable> held = List.copyOf(variables(columns));
      List<Type> types =
          new ArrayList<>(Collections.nCopies(projection.order().size(), Type.UNKNOWN));
      held.forEach(variable -> types.add(variable.type()));
      Op.Page top = projection.limit() != null && !distinctLast ? page : null;
      Op sort =
          new Op.Sort(
              pipeline.takeNest(),
              new TableSpec("unsorted", types, 0),
              projection.order(),
              held,
              top);
      pipeline.nest().add(sort);
    }
    if (distinctLast) {
      distinct(columns);
    }
    if (paged) {
      pipeline.nest().add(page);
    }
    if (union != null) {
      Map<String, Term> values =
          columns.stream()
              .collect(Collectors.toMap(Projection.Column::name, Projection.Column::value));
      pipeline
          .nest()
          .add(new Op.Distinct(union.table(), union.names().stream().map(values::get).toList()));
    }
    pipeline.nest().add(new Op.Emit(columns));
  }

  private void aggregate(Projection projection) {
    List<Variable> keys =
        List.copyOf(variables(projection.columns().stream().filter(c -> !c.aggregated()).toList()));
    List<Phase.Total> totals = projection.totals();
    if (keys.isEmpty() && totals.size() == 1 && totals.get(0).aggregation().countsRows()) {
      Variable counter = totals.get(0).variable();
      pipeline.before(new Op.Assign(counter, Terms.literal(0L)));
      Peepholes.count(pipeline.nest(), counter, Long.MAX_VALUE);
      pipeline.close("count rows");
    } else {
      List<Term> by = Reads.refs(keys);
      Op.Grouping grouping =
          new Op.Grouping(keys.isEmpty() ? null : TableSpec.keyed("groups", by), by, totals);
      pipeline.nest().add(new Op.Accumulate(grouping));
      pipeline.close("aggregate");
      pipeline
          .nest()
          .add(keys.isEmpty() ? new Op.ReadTotals(grouping) : new Op.EachGroup(grouping, keys));
    }
    assign(projection.columns().stream().filter(Projection.Column::aggregated).toList());
  }

  private void assign(List<Projection.Column> columns) {
    for (Projection.Column column : columns) {
      if (!(column.term() instanceof Term.Ref)) {
        pipeline.nest().add(new Op.Assign(column.variable(), column.term()));
      }
    }
  }

  private void distinct(List<Projection.Column> columns) {
    List<Term> row = Reads.refs(variables(columns));
    pipeline.nest().add(new Op.Distinct(TableSpec.keyed("returned", row), row));
  }

  private static Set<Variable> variables(List<Projection.Column> columns) {
    return columns.stream()
        .map(Projection.Column::variable)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
