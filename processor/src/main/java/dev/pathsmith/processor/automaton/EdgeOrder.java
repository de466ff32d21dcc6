package dev.pathsmith.processor.automaton;

import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bounds that a guard puts on one property of an edge, given the edge before. With a node's
 * edges in order of that property, those that may pass lie together.
 *
 * @param tooLow holds of an edge, and of all with a lower value, that the guard fails for
 * @param tooHigh the same for higher values
 */
public record EdgeOrder(String property, Term tooLow, Term tooHigh) {
  /** The bounds on the first property that has any. */
  public static Optional<EdgeOrder> of(Term guard) {
    List<Term> parts = Previous.parts(guard);
    return parts.stream()
        .flatMap(Terms::within)
        .flatMap(term -> Trend.propertyOf(Subject.EDGE, term).stream())
        .distinct()
        .map(
            name ->
                new EdgeOrder(
                    name, failing(parts, name, Trend.RISING), failing(parts, name, Trend.FALLING)))
        .filter(
            order -> !order.tooLow().equals(Terms.FALSE) || !order.tooHigh().equals(Terms.FALSE))
        .findFirst()
        // What the guard asks of the edge alone narrows that stretch further.
        .map(EdgeOrder::property)
        .map(
            name ->
                new EdgeOrder(
                    name,
                    failing(Terms.conjuncts(guard), name, Trend.RISING),
                    failing(Terms.conjuncts(guard), name, Trend.FALLING)));
  }

  /**
   * Whether a guard asks nothing of the edge before but its bounds, so that every edge within them
   * passes.
   */
  public static boolean decides(Term guard) {
    Optional<String> property = of(guard).map(EdgeOrder::property);
    return Previous.parts(guard).stream()
        .allMatch(
            part ->
                property
                    .filter(
                        name ->
                            Stream.of(Trend.RISING, Trend.FALLING)
                                .anyMatch(
                                    trend ->
                                        !failing(List.of(part), name, trend).equals(Terms.FALSE)))
                    .isPresent());
  }

  /** Whether all that a guard asks of an edge alone is part of what makes it {@link #tooLow}. */
  public static boolean onlyBoundsFromBelow(Term guard) {
    return of(guard)
        .filter(
            order ->
                Terms.conjuncts(guard).stream()
                    .filter(part -> !Previous.isIn(part))
                    .allMatch(
                        part ->
                            !Terms.reads(part).contains(Subject.NODE)
                                && Trend.of(part, Subject.EDGE, order.property()) == Trend.RISING))
        .isPresent();
  }

  /**
   * The property that an edge arrives at, if a search by this cost finds the earliest arrival: the
   * cost is that less the one before, and to arrive earlier never rules out a step.
   */
  public static Optional<String> arrival(Term cost, Automaton automaton) {
    return arrival(cost)
        .filter(
            name ->
                automaton
                    .guards()
                    .flatMap(guard -> Previous.parts(guard).stream())
                    .allMatch(
                        part ->
                            Trend.of(
                                    Previous.unguarded(part, Subject.PREVIOUS),
                                    Subject.PREVIOUS,
                                    name)
                                == Trend.FALLING));
  }

  /**
   * The property that an edge arrives at, if a path's costs add up to its last less a start time.
   */
  public static Optional<String> arrival(Term cost) {
    List<Term> sides = Terms.argumentsOf(Operator.SUBTRACT, cost);
    List<Term> before =
        sides.isEmpty() ? List.of() : Terms.argumentsOf(Operator.COALESCE, sides.get(1));
    if (before.size() != 2 || !Collections.disjoint(Terms.reads(before.get(1)), Subject.ALL)) {
      return Optional.empty();
    }
    return Trend.propertyOf(Subject.EDGE, sides.get(0))
        .filter(
            name -> Trend.propertyOf(Subject.PREVIOUS, before.get(0)).equals(Optional.of(name)));
  }

  /**
   * Whether every step after the first has the same tests, each of which compares a property with
   * its own previous value. A path then still passes with a loop cut out.
   */
  static boolean isTransitive(Automaton automaton) {
    Set<Integer> entered =
        automaton.transitions().stream().map(Automaton.Transition::to).collect(Collectors.toSet());
    Set<List<Term>> tests =
        automaton.transitions().stream()
            .filter(step -> entered.contains(step.from()) || Previous.isIn(step.guard()))
            .map(step -> Previous.parts(step.guard()))
            .collect(Collectors.toSet());
    return tests.size() == 1
        && tests.iterator().next().stream()
            .map(part -> Previous.unguarded(part, Subject.PREVIOUS))
            .allMatch(EdgeOrder::comparesWithItself);
  }

  private static boolean comparesWithItself(Term part) {
    return part instanceof Term.Call call
        && (call.operator().isOrdering() || call.operator() == Operator.EQUAL)
        && IntStream.range(0, 2)
            .anyMatch(
                i ->
                    Trend.propertyOf(Subject.EDGE, call.argument(i))
                        .filter(
                            name ->
                                Trend.propertyOf(Subject.PREVIOUS, call.argument(1 - i))
                                    .equals(Optional.of(name)))
                        .isPresent());
  }

  /**
   * Whether any of the bounds fails that follow the property in this way. An equality is two
   * bounds.
   */
  private static Term failing(List<Term> parts, String name, Trend trend) {
    List<Term> failures = new ArrayList<>();
    for (Term part : parts) {
      Term plain = Previous.unguarded(part, Subject.PREVIOUS);
      List<Term> sides = Terms.argumentsOf(Operator.EQUAL, plain);
      List<Term> bounds =
          sides.isEmpty()
              ? List.of(plain)
              : Stream.of(Operator.AT_LEAST, Operator.AT_MOST)
                  .<Term>map(order -> new Term.Call(order, sides, Type.BOOLEAN))
                  .toList();
      bounds.stream()
          .filter(
              bound ->
                  !Terms.reads(bound).contains(Subject.NODE)
                      && Trend.of(bound, Subject.EDGE, name) == trend)
          .forEach(
              bound ->
                  failures.add(
                      Terms.not(
                          plain.equals(part)
                              ? bound
                              : Terms.or(List.of(part.children().get(0), bound)))));
    }
    return Terms.or(failures);
  }
}
