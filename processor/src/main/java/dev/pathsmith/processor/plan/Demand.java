package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Variable;
import java.util.Set;

/**
 * What the rest of a plan asks of a set of constraints.
 *
 * @param kept the variables that it reads, or whose values tell its rows apart
 * @param exact whether each assignment of those must come exactly once
 * @param mayStop whether it may end the search early
 * @param witness whether it ends the search at the first row
 */
record Demand(Set<Variable> kept, boolean exact, boolean mayStop, boolean witness) {
  static final Demand WITNESS = new Demand(Set.of(), false, true, true);
}
