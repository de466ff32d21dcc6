package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.TableSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operators of a list of stages so far. A stage that needs all rows first ends the open nest,
 * and starts another.
 */
final class Pipeline {
  /** How often a pipeline runs, and whether its rows are the query's own. */
  enum Role {
    QUERY,
    OPTIONAL,
    ONCE,
    NESTED
  }

  final Planner planner;
  final Role role;

  /** The variables that are fixed from outside, and all that are bound now. */
  final Set<Variable> given;

  final Set<Variable> bound;

  /** How many matches the current row stands for, if that may be other than one. */
  @Nullable Variable weight;

  /** Operators that run once, before the open nest. */
  private final List<Op> prelude = new ArrayList<>();

  private List<Op> nest = new ArrayList<>();

  Pipeline(Planner planner, Set<Variable> given, Role role) {
    this.planner = planner;
    this.role = role;
    this.given = new LinkedHashSet<>(given);
    this.bound = new LinkedHashSet<>(given);
  }

  Pipeline add(List<Stage> stages, List<Demand> demands) {
    StagePlanner lowering = new StagePlanner(this, stages, demands);
    stages.forEach(unused -> lowering.next());
    return this;
  }

  /** Whether a call may run it more than once. */
  boolean isRepeated() {
    return role == Role.OPTIONAL || role == Role.NESTED;
  }

  /** The open nest, to add to. */
  List<Op> nest() {
    return nest;
  }

  /** Adds an operator that runs once, before the open nest. */
  void before(Op op) {
    prelude.add(op);
  }

  /** Empties something before the open nest, if an earlier run may have filled it. */
  void resetting(Op op) {
    if (isRepeated()) {
      before(op);
    }
  }

  /** Takes the open nest, leaving an empty one. */
  List<Op> takeNest() {
    List<Op> taken = nest;
    nest = new ArrayList<>();
    weight = null;
    return taken;
  }

  /** Runs the open nest to its end, and leaves an empty one. */
  void close(String hint) {
    prelude.add(new BlockOp.Run(hint, List.of(takeNest())));
  }

  /** Runs the open nest into a table, and starts the next from that table. */
  void hold(String hint, List<Variable> variables, boolean merge) {
    List<Term> row = Terms.refs(variables);
    TableSpec table = merge ? TableSpec.keyed("held", row) : TableSpec.plain("held", row);
    resetting(new TableOp.Clear(table));
    nest.add(new TableOp.Store(table, row, merge));
    close(hint);
    leaveBound(variables);
    nest.add(new TableOp.Load(table, List.of(), variables));
  }

  void leaveBound(Collection<Variable> variables) {
    bound.retainAll(given);
    bound.addAll(variables);
  }

  /** The variables among these that differ from row to row. */
  List<Variable> boundAmong(Set<Variable> variables) {
    return bound.stream().filter(v -> variables.contains(v) && !given.contains(v)).toList();
  }

  /** Multiplies the row's weight by a number. */
  void weigh(Term times) {
    Variable product = Variable.hidden("matches", Type.WHOLE);
    if (weight == null && times instanceof Term.Ref only) {
      product = only.variable();
    } else {
      nest.add(new CountOp.Weigh(product, weight, new Factor.Value(times)));
      nest.add(new CountOp.Raise(product));
    }
    weight = product;
  }

  void forecast(String method, @Nullable Costs pattern, @Nullable Long rows) {
    if ((role == Role.QUERY || role == Role.OPTIONAL) && (pattern == null || pattern.hasSteps())) {
      planner.forecast.add(new Plan.ForecastStep(method, pattern, rows));
    }
  }

  List<Op> finish() {
    List<Op> ops = new ArrayList<>(prelude);
    ops.addAll(nest);
    return ops;
  }
}
