package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.Premise;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Side;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what would make a test needless, or a whole pattern. */
final class Premises {
  /** With more last steps than this, a path's end is always tested. */
  private static final int MOST_STEPS = 16;

  private Premises() {}

  /** The premise of a test that is about to be added to a nest, if it has one. */
  static Optional<Premise> of(Term condition, JoinState state) {
    return Conditions.label(condition)
        .flatMap(label -> state.ops.stream().flatMap(op -> ofEnd(op, label).stream()).findFirst())
        .or(() -> required(condition, state));
  }

  /**
   * A test for each step that a pattern takes from one node to two different ones. Many kinds of
   * edge never fork.
   */
  static List<Op> forks(JoinState state) {
    Set<Set<Variable>> unequal = new HashSet<>();
    for (Constraint.Condition condition : state.all(Constraint.Condition.class)) {
      Conditions.opposite(condition).ifPresent(same -> unequal.add(same.variables()));
    }
    List<Side> sides =
        unequal.isEmpty()
            ? List.of()
            : state.all(Constraint.Hop.class).stream()
                .filter(hop -> !hop.undirected())
                .flatMap(hop -> Stream.of(state.side(hop, true), state.side(hop, false)))
                .toList();
    return sides.stream()
        .filter(
            side ->
                sides.stream()
                    .anyMatch(
                        other ->
                            other.near().equals(side.near())
                                && other.kind().unlabelled().equals(side.kind().unlabelled())
                                && !other.far().equals(side.far())
                                && unequal.contains(Set.of(side.far(), other.far()))))
        .<Op>map(side -> new HopOp.Forks(side.kind().unlabelled()))
        .distinct()
        .toList();
  }

  private static Optional<Premise> ofEnd(Op op, Conditions.Label label) {
    if (op instanceof HopOp.Edges edges
        && !edges.farGiven()
        && edges.side().far().equals(label.node())) {
      return Optional.of(
          new Premise.Ends(
              label.name(), List.of(edges.side().kind().unlabelled()), label.node(), null));
    }
    if (!(op instanceof SearchOp.Search search)
        || search.endGiven()
        || !search.end().equals(label.node())) {
      return Optional.empty();
    }
    List<Automaton.Transition> steps = search.automaton().lastSteps();
    List<HopKind> hops =
        steps.stream()
            .map(
                step ->
                    new HopKind(
                        Stream.ofNullable(step.label()).toList(),
                        step.direction(),
                        List.of(),
                        List.of()))
            .distinct()
            .toList();
    return hops.size() > MOST_STEPS || steps.stream().anyMatch(step -> step.rule() != null)
        ? Optional.empty()
        : Optional.of(
            new Premise.Ends(
                label.name(),
                hops,
                label.node(),
                search.automaton().mayEndAtStart() ? search.start() : null));
  }

  /** A node may lack its label yet, but then the row is dropped whatever this test says. */
  private static Optional<Premise> required(Term condition, JoinState state) {
    List<Term> tested = Terms.argumentsOf(Operator.IS_EMPTY, Terms.not(condition));
    if (tested.isEmpty()
        || !(tested.get(0) instanceof Term.Property property)
        || property.declared().arity() != Type.Arity.ONE
        || !(property.owner() instanceof Term.Ref owner)
        || !owner.type().isId()) {
      return Optional.empty();
    }
    boolean ofNodes = owner.type().is(Type.Kind.NODE);
    Stream<String> labels =
        ofNodes
            ? state.labels(owner.variable()).stream()
            : state.ops.stream()
                .flatMap(
                    op ->
                        op instanceof HopOp.Edges edges
                                && edges.edge().equals(owner.variable())
                                && edges.side().kind().labels().size() == 1
                            ? edges.side().kind().labels().stream()
                            : Stream.empty());
    return labels.findFirst().map(label -> new Premise.Required(ofNodes, label, property.name()));
  }
}
