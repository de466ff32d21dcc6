package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Contents;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Subplan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans one pattern, with as many orders as the budget allows. */
public final class PatternPlanner {
  /** Comparing the orders must stay quick, so the steps that it follows are bounded too. */
  private static final int MOST_STEPS_COMPARED = 12_000;

  private PatternPlanner() {}

  /**
   * The operators that pass each row of a pattern.
   *
   * @param weight how many matches each row stands for, if that may be other than one
   * @param costs what its orders cost
   * @param nodeRows the node that tells its rows apart, if one does
   */
  public record Planned(
      List<Op> ops, @Nullable Variable weight, Costs costs, Optional<NodeRows> nodeRows) {}

  /**
   * Where a pattern stands.
   *
   * @param bound the variables that are bound before it
   * @param isReentered whether a call may come to it more than once
   * @param top the sort that its rows go straight to, if that keeps only its top rows
   * @param maySplit whether threads may share its scans
   */
  public record Place(
      Set<Variable> bound, boolean isReentered, @Nullable TopRows top, boolean maySplit) {}

  /** Plans a pattern. */
  public static Planned plan(
      Stage.Match match, Demand demand, Place place, SearchChooser searches) {
    long links =
        Contents.of(match.constraints()).constraints().stream()
            .filter(each -> Conditions.endsAt(each, any -> true))
            .count();
    for (Breadth breadth :
        Breadth.toTry(
            links, demand.repeats() == Demand.Repeats.WEIGHED && !demand.live().isEmpty())) {
      try {
        Planned planned =
            plan(match, demand, place, new Planning(searches, breadth, place.isReentered()));
        if (breadth == Breadth.ONE_ORDER
            || stepsCompared(planned.ops(), new HashMap<>()) <= MOST_STEPS_COMPARED) {
          return planned;
        }
      } catch (Planning.OverBudget tooMany) {
        // The next breadth has fewer.
      }
    }
    throw new IllegalStateException("one order is always within the budget");
  }

  /** What one search costs, from a node that is bound. */
  public static Costs costsOf(SearchOp.Search search, SearchChooser searches) {
    return new CostWriter(new Planning(searches, Breadth.ONE_ORDER, false), Long.MAX_VALUE)
        .write(List.of(search));
  }

  /** An edge or a path fixes its ends, so those never give a row twice. */
  static Set<Variable> withDetermined(
      List<Constraint> constraints, Collection<Variable> variables) {
    Set<Variable> all = new LinkedHashSet<>(variables);
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Hop hop
          && !hop.undirected()
          && hop.edge() != null
          && variables.contains(hop.edge())) {
        all.addAll(List.of(hop.from(), hop.to()));
      } else if (constraint instanceof Constraint.Link link
          && link.path() != null
          && variables.contains(link.path())) {
        all.addAll(List.of(link.from(), link.to()));
      }
    }
    return all;
  }

  /** These variables, and all that any of them is computed from. */
  static Set<Variable> withInputs(List<Constraint> constraints, Set<Variable> variables) {
    Set<Variable> all = new LinkedHashSet<>(variables);
    for (int before = -1; before != all.size(); ) {
      before = all.size();
      constraints.stream()
          .filter(each -> each.isComputed() && !Collections.disjoint(each.offers(), all))
          .forEach(each -> all.addAll(each.requires()));
    }
    return all;
  }

  private static Planned plan(Stage.Match match, Demand demand, Place place, Planning planning) {
    List<Constraint> constraints = new ArrayList<>(match.constraints());
    Set<Variable> offered =
        new LinkedHashSet<>(
            constraints.stream()
                .flatMap(each -> each.offers().stream())
                .filter(v -> !place.bound().contains(v))
                .toList());
    Demand.Repeats repeats = demand.repeats();
    List<Variable> read =
        offered.stream()
            .filter(
                v ->
                    demand.live().contains(v)
                        || (repeats == Demand.Repeats.KEPT && match.named().contains(v)))
            .toList();
    Set<Variable> outputs = withInputs(constraints, withDetermined(constraints, read));
    Set<Variable> counted =
        withDetermined(
            constraints,
            offered.stream()
                .filter(v -> repeats == Demand.Repeats.WEIGHED && match.named().contains(v))
                .toList());
    outputs.retainAll(offered);
    counted.retainAll(offered);
    counted.removeAll(outputs);
    planning.top = place.top();
    planning.maySplit = place.maySplit();
    if (place.top() != null) {
      constraints.add(place.top().test());
    }
    planning.labels.putAll(Conditions.labels(constraints, Map.of()));
    JoinState state =
        new JoinState(
            planning,
            new Goal(
                null, null, Map.copyOf(planning.labels), place.bound(), demand.mayStop(), true),
            constraints,
            place.bound(),
            outputs,
            counted);
    state.exact = repeats != Demand.Repeats.IGNORED;
    new Narrowing(state).cheaply();
    planning.given.addAll(state.bound);
    planning.hasStarted = true;
    List<Op> ops = Peepholes.findBoth(state.ops);
    ops.addAll(Premises.forks(state));
    JoinOrders.Rows rows = JoinOrders.rows(state.fork());
    Costs costs = new CostWriter(planning, demand.wanted()).write(rows.ops());
    if (costs.hasChoices()) {
      ops.add(new JoinOp.Choose(costs));
    }
    ops.addAll(rows.ops());
    if (rows.weight() != null) {
      ops.add(new CountOp.Raise(rows.weight()));
    }
    return new Planned(
        ops,
        counted.isEmpty() ? null : rows.weight(),
        costs,
        NodeRows.of(rows.ops(), outputs, planning.labels));
  }

  private static long stepsCompared(List<Op> ops, Map<Subplan, Long> known) {
    long steps = ops.size();
    for (Op op : ops) {
      steps += op.blocks().stream().mapToLong(block -> stepsCompared(block, known)).sum();
      for (Subplan subplan : op.subplans().stream().flatMap(Subplan::withFill).toList()) {
        if (!known.containsKey(subplan)) {
          known.put(
              subplan, subplan.ways().stream().mapToLong(way -> stepsCompared(way, known)).sum());
        }
        steps += known.getOrDefault(subplan, 0L);
      }
    }
    return Math.min(steps, Integer.MAX_VALUE);
  }
}
