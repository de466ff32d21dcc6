package dev.pathsmith.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A checked clause. */
public sealed interface Phase {
  /** Whether it adds to the working graph. */
  default boolean builds() {
    return this instanceof Build
        || (this instanceof Join join
            && join.blocks().stream().flatMap(b -> b.phases().stream()).anyMatch(Phase::builds));
  }

  /** MATCH, FILTER, LET or UNWIND. */
  record Match(List<Constraint> constraints) implements Phase {}

  /** The aggregates of a LET or a FILTER: each row gains their values. */
  record Window(List<Total> totals) implements Phase {}

  /** BUILD, after which only the {@code kept} variables are left. */
  record Build(List<Action> actions, List<Variable> kept) implements Phase {}

  /** JOIN. Each column is a new variable, or one that the rows so far already have. */
  record Join(List<Block> blocks, List<Variable> columns, Set<Variable> shared) implements Phase {}

  /** One branch of a JOIN, and its variable for each column; it may lack a group. */
  record Block(List<Phase> phases, Map<Variable, Variable> sources) {}

  /** An aggregate over the rows that agree on {@code by}, and the variable for its value. */
  record Total(Variable variable, Aggregation aggregation, List<Term> by) {}
}
