package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.Subplan;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Places all that passes each row at most once, the cheapest first. */
final class Narrowing {
  private final JoinState state;
  private final Planning planning;

  Narrowing(JoinState state) {
    this.state = state;
    this.planning = state.planning;
  }

  /** Places what costs about one look-up. */
  void cheaply() {
    while (cheapStep()) {
      /* Each step may make others ready. */
    }
  }

  /** Places everything, the parts that only have to be counted included. */
  void fully() {
    do {
      cheaply();
    } while (count(true)
        || meet()
        || box()
        || condition(term -> true)
        || define(term -> true)
        || count(false));
  }

  private boolean cheapStep() {
    return state.remaining.removeIf(
            each -> each instanceof Constraint.IsNode node && state.isBound(node.node()))
        || condition(term -> !Terms.argumentsOf(Operator.AMONG_TOP, term).isEmpty())
        || condition(term -> !Terms.canFail(term) && isCheap(term))
        || findNode()
        || closeHop()
        || define(Narrowing::isCheap)
        || condition(Narrowing::isCheap);
  }

  private static boolean isCheap(Term term) {
    return Terms.within(term)
        .noneMatch(part -> part instanceof Term.Subquery || part instanceof Term.Invoke);
  }

  private boolean condition(Predicate<Term> sort) {
    return first(
        state.ready(Constraint.Condition.class).stream().filter(each -> sort.test(each.term())),
        condition -> {
          state.remaining.remove(condition);
          // A row that something else would have dropped must not make this one fail.
          if (planning.canFail(condition) && !(state.goal.isWhole && state.remaining.isEmpty())) {
            state.weigh(new Factor.Attempt(condition.term()));
          } else {
            state.add(
                new ValueOp.Filter(
                    condition.term(), Premises.of(condition.term(), state).orElse(null)));
          }
        });
  }

  private boolean findNode() {
    for (Constraint.Condition condition : state.all(Constraint.Condition.class)) {
      for (Conditions.Listed listed : Conditions.listed(condition.term())) {
        Set<Variable> read = Terms.reads(listed.values());
        boolean safe = !Terms.canFail(listed.values()) || !planning.hasStarted;
        if (listed.source() instanceof Source.Keys
            && listed.values().type().isSingle()
            && state.isFree(listed.variable())
            && state.bound.containsAll(read)
            && safe) {
          bind(
              new StartOp.FindNode(listed.variable(), listed.values()),
              condition,
              listed.variable(),
              read);
          if (listed.values() instanceof Term.Ref other && other.type().isOne(Type.Kind.NODE)) {
            state.same.put(listed.variable(), other.variable());
            state.settleLabels(listed.variable(), state.labels(other.variable()));
          }
          return true;
        }
      }
    }
    return false;
  }

  private boolean closeHop() {
    for (Constraint.Hop hop : state.ready(Constraint.Hop.class)) {
      Variable edge = hop.edge();
      if (edge != null && state.isBound(edge)) {
        state.remaining.addAll(state.remaining.indexOf(hop), endsOf(hop, edge));
        return state.remaining.remove(hop);
      }
      if (edge == null && state.isBound(hop.from()) && state.isBound(hop.to())) {
        state.add(new HopOp.Adjacent(steadySide(hop), true), hop, List.of());
        return true;
      }
    }
    return first(
        state.ready(Constraint.Box.class).stream()
            .filter(
                box ->
                    Conditions.absentHop(box).isPresent() && !state.isNeeded(box.counter(), box)),
        box ->
            state.add(
                new HopOp.Adjacent(steadySide(Conditions.absentHop(box).orElseThrow()), false),
                box,
                List.of()));
  }

  /**
   * The end that was bound first changes least often, so its neighbours are the ones worth marking.
   */
  private Side steadySide(Constraint.Hop hop) {
    List<Variable> order = List.copyOf(state.bound);
    return state.side(hop, order.indexOf(hop.from()) <= order.indexOf(hop.to()));
  }

  private boolean define(Predicate<Term> sort) {
    return first(
            state.ready(Constraint.Define.class).stream().filter(each -> sort.test(each.term())),
            define ->
                bind(
                    new ValueOp.Assign(define.variable(), define.term()),
                    define,
                    define.variable(),
                    define.requires()))
        || first(
            state.ready(Constraint.Unwind.class).stream()
                .filter(unwind -> unwind.term().type().isSingle() && unwind.position() == null),
            unwind ->
                bind(
                    new ValueOp.Unwind(unwind.variable(), unwind.term(), null),
                    unwind,
                    unwind.variable(),
                    unwind.requires()));
  }

  private void bind(Op op, Constraint placed, Variable variable, Set<Variable> read) {
    state.add(op, placed, List.of(variable));
    if (!planning.hasStarted && planning.constants.containsAll(read)) {
      planning.constants.add(variable);
    }
  }

  private boolean meet() {
    return first(
        state.ready(Constraint.Link.class).stream()
            .filter(link -> state.bound.containsAll(link.offers())),
        link -> state.add(planning.searches.check(link), link, List.of()));
  }

  private boolean box() {
    return first(
        state.ready(Constraint.Box.class).stream(), box -> new BoxPlanner(state, box).place());
  }

  /** Splits off a part with no output: its matches only have to be counted, or one to be found. */
  private boolean count(boolean onlyDegrees) {
    List<List<Constraint>> parts = state.parts(state.remaining, null);
    Subplan sum = state.goal.sum;
    boolean isTheTotalItself =
        sum != null
            && sum.head().kind() == Subplan.Kind.TOTAL
            && !state.looping
            && parts.size() == 1;
    Stream<List<Constraint>> counted =
        parts.stream()
            .filter(part -> Collections.disjoint(state.unbound(part), state.outputs))
            .filter(
                part -> onlyDegrees ? Totals.degree(state, part).isPresent() : !isTheTotalItself)
            .sorted(
                Comparator.comparing(
                    part -> AccessPaths.anchor(state, part, Set.copyOf(planning.constants))));
    return first(
        counted,
        part -> {
          boolean weighs = !Collections.disjoint(state.unbound(part), state.counted);
          Factor factor =
              new Totals(state)
                  .of(part, state.goal.labels, state.counted, weighs ? Long.MAX_VALUE : 1);
          state.remaining.removeAll(part);
          if (weighs || part.stream().anyMatch(planning::canFail)) {
            state.weigh(factor);
          } else {
            state.add(new CountOp.Require(factor));
          }
        });
  }

  /** What a hop says of its ends, once its edge is known. */
  private static List<Constraint> endsOf(Constraint.Hop hop, Variable edge) {
    Term source = Terms.call(Operator.SOURCE, Type.NODE, edge.ref());
    Term target = Terms.call(Operator.TARGET, Type.NODE, edge.ref());
    Term either = Terms.call(Operator.LIST, Type.NODE.with(Type.Arity.MANY), source, target);
    Term other = Terms.call(Operator.OTHER_END, Type.NODE, edge.ref(), hop.from().ref());
    List<Term> conditions = new ArrayList<>();
    if (!hop.labels().negated()) {
      conditions.add(Terms.hasEdgeLabel(edge.ref(), hop.labels().names()));
    }
    conditions.add(Terms.equal(hop.from().ref(), hop.undirected() ? either : source));
    conditions.add(Terms.equal(hop.to().ref(), hop.undirected() ? other : target));
    return conditions.stream().<Constraint>map(Constraint.Condition::new).toList();
  }

  private static <T> boolean first(Stream<T> candidates, Consumer<T> place) {
    Optional<T> first = candidates.findFirst();
    first.ifPresent(place);
    return first.isPresent();
  }
}
