package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A nest of operators under construction, with what it has bound and what remains to be placed. */
final class Progress {
  final List<Op> ops = new ArrayList<>();
  final List<Constraint> remaining;
  final Set<Variable> bound;
  final Demand demand;

  /** The conditions whose faults wait for a whole match. */
  private final List<Term> tentative = new ArrayList<>();

  /** Variables that multiply rows without telling them apart. */
  private final Set<Variable> surplus = new LinkedHashSet<>();

  /** Where the first of those was bound, and what was bound before it. */
  private int surplusFrom;

  private Set<Variable> beforeSurplus = Set.of();
  private boolean looping;

  Progress(List<Constraint> constraints, Set<Variable> bound, Demand demand) {
    this.remaining = new ArrayList<>(constraints);
    this.bound = new LinkedHashSet<>(bound);
    this.demand = demand;
  }

  /** A fresh nest that goes on from here. Only valid before the first loop. */
  Progress fork() {
    Progress fork = new Progress(remaining, bound, demand);
    fork.tentative.addAll(tentative);
    return fork;
  }

  boolean isLooping() {
    return looping;
  }

  boolean isBound(Variable variable) {
    return bound.contains(variable);
  }

  /** Whether a variable is unbound, and is not waiting for a LET or an UNWIND. */
  boolean isFree(Variable variable) {
    return !isBound(variable)
        && all(Constraint.Define.class).noneMatch(d -> d.variable().equals(variable));
  }

  boolean isReady(Constraint constraint) {
    return bound.containsAll(constraint.requires())
        && (constraint instanceof Constraint.Define
            || constraint.offers().stream().allMatch(v -> isBound(v) || isFree(v)));
  }

  boolean isNeeded(Variable variable) {
    return demand.kept().contains(variable)
        || remaining.stream().anyMatch(c -> c.variables().contains(variable));
  }

  <T extends Constraint> Stream<T> all(Class<T> sort) {
    return List.copyOf(remaining).stream().filter(sort::isInstance).map(sort::cast);
  }

  <T extends Constraint> Stream<T> ready(Class<T> sort) {
    return all(sort).filter(this::isReady);
  }

  /** Adds an operator that passes each row at most once. */
  void add(Op op, Variable... binds) {
    ops.add(op);
    bound.addAll(List.of(binds));
  }

  /** Adds an operator that passes each row once for every assignment of these variables. */
  void loop(Op op, Collection<Variable> binds) {
    List<Variable> unkept =
        binds.stream().filter(variable -> !demand.kept().contains(variable)).toList();
    if (surplus.isEmpty() && !unkept.isEmpty()) {
      surplusFrom = ops.size();
      beforeSurplus = Set.copyOf(bound);
    }
    surplus.addAll(unkept);
    looping = true;
    ops.add(op);
    bound.addAll(binds);
  }

  /**
   * Adds a search. If nothing tells its starts apart, it never visits a node twice for all of them.
   */
  void search(Op.Search search, List<Variable> binds) {
    boolean startsAreAlike =
        surplus.contains(search.start())
            && tentative.isEmpty()
            && bound.stream()
                .filter(v -> !beforeSurplus.contains(v))
                .noneMatch(v -> isNeeded(v) || search.variablesTested().contains(v));
    if (!startsAreAlike || !search.givesOnlyEnds()) {
      loop(search, binds);
      return;
    }
    Op.Search shared = search.fromManyStarts();
    ops.add(surplusFrom, new Op.Forget(shared));
    ops.add(shared);
    bound.addAll(binds);
    surplus.clear();
    binds.stream().filter(variable -> !demand.kept().contains(variable)).forEach(surplus::add);
  }

  void filter(Constraint.Condition condition) {
    int position = remaining.indexOf(condition);
    remaining.remove(position);
    // A row that something else would have dropped must not make this one fail.
    boolean early = position > 0 || !remaining.stream().allMatch(this::isDecidedNow);
    boolean waits = early && Terms.canFail(condition.term());
    ops.add(new Op.Filter(condition.term(), waits));
    if (waits) {
      tentative.add(condition.term());
    }
  }

  void raiseFaults() {
    tentative.forEach(condition -> ops.add(new Op.Raise(condition)));
    tentative.clear();
  }

  /** Merges the rows that differ only in variables that nothing needs any more. */
  void mergeRows() {
    if (surplus.stream().allMatch(this::isNeeded) || (remaining.isEmpty() && !demand.exact())) {
      return;
    }
    List<Term> row =
        Reads.refs(bound.stream().filter(v -> !beforeSurplus.contains(v) && isNeeded(v)).toList());
    TableSpec table = TableSpec.keyed("seen", row);
    ops.add(surplusFrom, new Op.Clear(table));
    ops.add(new Op.Distinct(table, row));
    // What the lost variables determined now multiplies rows in their place.
    surplus.clear();
    Reads.ofTerms(row).stream()
        .filter(variable -> !demand.kept().contains(variable))
        .forEach(surplus::add);
  }

  private boolean isDecidedNow(Constraint constraint) {
    return constraint instanceof Constraint.Condition && isReady(constraint);
  }
}
