package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Subplan;
import dev.pathsmith.processor.plan.op.TableSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that can be bound by first reducing a branch of the pattern to them. The branch
 * runs from its own best end, and what it leads to comes once, with the number of its matches if
 * that counts.
 */
final class Reductions {
  private final JoinState state;
  private final Planning planning;
  private final List<Constraint> part;

  /** The variables that some reduction binds on its own way, and so nothing else needs to. */
  private final Set<Variable> reduced = new HashSet<>();

  Reductions(JoinState state, List<Constraint> part) {
    this.state = state;
    this.planning = state.planning;
    this.part = part;
  }

  List<Access> find() {
    List<Access> all = new ArrayList<>();
    if (state.unbound(part).size() > Breadth.MOST_LINKS) {
      return all;
    }
    boolean forRows = !Collections.disjoint(state.unbound(part), state.outputs);
    for (Variable node : state.unbound(part)) {
      if (!node.type().isOne(Type.Kind.NODE)
          || !state.isFree(node)
          || node.equals(state.goal.target)) {
        continue;
      }
      for (List<Constraint> branch : state.parts(part, node)) {
        List<Variable> own = state.unbound(branch).stream().filter(v -> !v.equals(node)).toList();
        boolean weighs = !Collections.disjoint(own, state.counted);
        // In a total, counting outwards does as well, unless nodes that only have to exist would
        // repeat its rows or searches.
        boolean isBetter = forRows || (!weighs && state.counted.contains(node));
        boolean sharesSearches =
            !weighs
                && own.stream().anyMatch(v -> v.type().isOne(Type.Kind.NODE))
                && branch.stream()
                    .anyMatch(
                        each ->
                            each instanceof Constraint.Link
                                && Conditions.endsAt(each, node::equals));
        // Matches cannot be added up over a node that only has to exist, as two may share them.
        if ((weighs && !state.matters(node))
            || !Collections.disjoint(own, state.outputs)
            || branch.stream().noneMatch(each -> Conditions.endsAt(each, node::equals))
            || !(isBetter || sharesSearches)) {
          continue;
        }
        Anchor anchor = AccessPaths.anchor(state, branch, state.bound);
        boolean canStart =
            anchor == Anchor.BOUND
                || own.stream().anyMatch(v -> v.type().isOne(Type.Kind.NODE) && state.isFree(v))
                || (anchor == Anchor.VALUE && own.stream().anyMatch(v -> v.type().isId()));
        if (!canStart) {
          continue;
        }
        if (isBetter) {
          reduced.addAll(own);
        }
        boolean isOnlyLinked =
            anchor == Anchor.TEST
                && branch.stream()
                    .allMatch(
                        each ->
                            each instanceof Constraint.IsNode
                                || Conditions.endsAt(each, any -> true));
        boolean isAll =
            weighs && state.goal.isWhole && !state.looping && state.outputs.equals(Set.of(node));
        if ((anchor.isAtLeast(isAll ? planning.breadth.weakestForRows() : planning.breadth.weakest)
                || anchor == Anchor.VALUE)
            && (isBetter || !isOnlyLinked)) {
          all.add(
              new Access(
                  List.of(node),
                  false,
                  anchor,
                  Access.REDUCTION,
                  nest -> reduce(nest, branch, node, weighs)));
        }
      }
    }
    return all;
  }

  /**
   * Whether an access binds a variable that is better left to a reduction. Call it after {@link
   * #find}.
   */
  boolean makesNeedless(Access access) {
    return access.binds().stream().anyMatch(reduced::contains);
  }

  /**
   * Binds a node to each that some constraints lead to, with their number; {@code first} is their
   * only way to start, if given.
   */
  static void weighed(
      JoinState nest, List<Constraint> constraints, Variable node, @Nullable Access first) {
    Subplan frontier =
        new Totals(nest).frontier(constraints, nest.goal.labels, nest.counted, node, first);
    Variable matches = Variable.hidden("matches", Type.WHOLE);
    nest.remaining.removeAll(constraints);
    nest.add(new CountOp.EachOf(frontier, matches), null, List.of(node));
    nest.weigh(matches);
  }

  private static void reduce(
      JoinState nest, List<Constraint> branch, Variable node, boolean weighs) {
    if (weighs) {
      weighed(nest, branch, node, null);
    } else {
      Goal goal = new Goal(null, node, nest.goal.labels, nest.bound, nest.goal.mayStop, false);
      goal.isSubtracted = nest.goal.isSubtracted;
      JoinState inner =
          new JoinState(nest.planning, goal, branch, nest.bound, Set.of(node), Set.of());
      JoinOrders.Rows rows = JoinOrders.rows(inner);
      boolean isDistinct =
          rows.ops().get(rows.ops().size() - 1) instanceof SearchOp.Search search
              && search.manyStarts();
      TableSpec seen = TableSpec.keyed(node.name() + " seen", List.of(node.ref()));
      if (!isDistinct) {
        nest.add(new JoinOp.ForgetVisits(seen));
      }
      nest.ops.addAll(rows.ops());
      if (!isDistinct) {
        nest.add(new JoinOp.FirstVisit(seen, node));
      }
      nest.remaining.removeAll(branch);
      nest.bound.add(node);
      nest.weigh(rows.weight());
    }
    nest.revisiting |= nest.looping;
  }
}
