package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans a sequence of clauses. Neighbouring MATCH, FILTER, LET and UNWIND clauses are ordered as
 * one; a clause that needs all rows first ends the nest so far, and starts another from a table.
 */
final class Pipeline {
  /** Operators that run once, before the open nest. */
  private final List<Op> prelude = new ArrayList<>();

  private final Searches searches;
  private final List<Constraint> pending = new ArrayList<>();
  private final Set<Variable> bound;
  private List<Op> nest = new ArrayList<>();
  private boolean inOnePiece = true;

  Pipeline(Searches searches, Set<Variable> given) {
    this.searches = searches;
    this.bound = new LinkedHashSet<>(given);
  }

  /** Plans clauses, up to the last run of matching ones, which waits for {@link #match}. */
  void add(List<Phase> phases, Set<Variable> readAfter) {
    for (int i = 0; i < phases.size(); i++) {
      Phase phase = phases.get(i);
      if (phase instanceof Phase.Match match) {
        pending.addAll(match.constraints());
        continue;
      }
      Set<Variable> later =
          Reads.union(Reads.ofPhases(phases.subList(i + 1, phases.size())), readAfter);
      matchAll(Reads.union(Reads.ofPhases(List.of(phase)), later), false);
      inOnePiece = false;
      if (phase instanceof Phase.Window window) {
        window(window, later);
      } else if (phase instanceof Phase.Build build) {
        change(build.actions(), Op.Target.WORKING_GRAPH, build.kept(), true);
      } else {
        new Joins((Phase.Join) phase, this, searches).place(later);
      }
    }
  }

  /** Whether every row comes from the pending constraints alone. */
  boolean isInOnePiece() {
    return inOnePiece;
  }

  Set<Variable> bound() {
    return bound;
  }

  /** Orders the pending constraints, to give one row for each match. */
  void matchAll(Set<Variable> read, boolean mayStop) {
    Set<Variable> kept = new LinkedHashSet<>(read);
    for (Constraint constraint : pending) {
      boolean determined =
          constraint instanceof Constraint.Box
              || (constraint instanceof Constraint.Define define && !define.each());
      if (!determined) {
        constraint.offers().stream().filter(Variable::isNamed).forEach(kept::add);
      }
    }
    match(new Demand(kept, true, mayStop, false));
  }

  /** Orders the pending constraints. */
  void match(Demand demand) {
    nest.addAll(Ordering.order(pending, bound, demand, searches));
    pending.forEach(
        constraint ->
            constraint.offers().stream().filter(demand.kept()::contains).forEach(bound::add));
    pending.clear();
  }

  /** The open nest, to add to. */
  List<Op> nest() {
    return nest;
  }

  /** Adds an operator that runs once, before the open nest. */
  void before(Op op) {
    prelude.add(op);
  }

  /** Takes the open nest, leaving an empty one. */
  List<Op> takeNest() {
    List<Op> taken = nest;
    nest = new ArrayList<>();
    return taken;
  }

  /** Runs the open nest to its end, and leaves an empty one. */
  void close(String hint) {
    prelude.add(new Op.Run(hint, List.of(takeNest())));
  }

  /** Runs the open nest into a table, and starts the next from that table. */
  void hold(String hint, Collection<Variable> variables, boolean merge) {
    List<Term> row = Reads.refs(variables);
    TableSpec table = merge ? TableSpec.keyed("held", row) : TableSpec.plain("held", row);
    nest.add(new Op.Store(table, row, merge));
    close(hint);
    bound.clear();
    bound.addAll(variables);
    nest.add(new Op.Load(table, List.of(), List.copyOf(variables)));
  }

  /** The bound variables that are among these. */
  List<Variable> boundAmong(Set<Variable> variables) {
    return bound.stream().filter(variables::contains).toList();
  }

  /** Does actions for every row and applies them; the rows go on with {@code kept}, unless null. */
  void change(
      List<Action> actions, Op.Target target, @Nullable List<Variable> kept, boolean merge) {
    before(new Op.BeginChanges(target));
    nest.add(new Op.Act(actions, target));
    String hint = target == Op.Target.WORKING_GRAPH ? "build" : "update";
    if (kept == null) {
      close(hint);
    } else {
      hold(hint, kept, merge);
    }
    before(new Op.Apply());
    inOnePiece = false;
  }

  List<Op> finish() {
    List<Op> ops = new ArrayList<>(prelude);
    ops.addAll(nest);
    return ops;
  }

  private void window(Phase.Window window, Set<Variable> later) {
    Map<List<Term>, List<Phase.Total>> byKeys = new LinkedHashMap<>();
    window
        .totals()
        .forEach(
            total -> byKeys.computeIfAbsent(total.by(), unused -> new ArrayList<>()).add(total));
    List<Op.Grouping> groupings = new ArrayList<>();
    Set<Variable> read = new LinkedHashSet<>(later);
    byKeys.forEach(
        (by, totals) -> {
          groupings.add(
              new Op.Grouping(by.isEmpty() ? null : TableSpec.keyed("groups", by), by, totals));
          read.addAll(Reads.ofTerms(by));
        });
    groupings.forEach(grouping -> nest.add(new Op.Accumulate(grouping)));
    hold("aggregate", boundAmong(read), false);
    groupings.forEach(grouping -> nest.add(new Op.ReadTotals(grouping)));
    window.totals().forEach(total -> bound.add(total.variable()));
  }
}
