package dev.pathsmith.processor.automaton;

import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Labels;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Rule;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A minimal automaton, as lists. Its guards read the link's edge and the node arrived at; those of
 * one state and one edge exclude each other, unless they bind variables.
 *
 * @param accepting for each state, whether a path may end there
 * @param starts the state at the first node
 * @param transitions its transitions, in the order of their states
 * @param variables the variables that it binds
 * @param transposed whether its transitions are turned round, so that guards read the node left
 */
public record Automaton(
    List<Boolean> accepting,
    List<Start> starts,
    List<Transition> transitions,
    List<Variable> variables,
    boolean transposed) {

  /** A path starts in a state if the guard holds of its first node. */
  public record Start(Term guard, int state) {}

  /**
   * A transition.
   *
   * @param label the edge's label; null for any that the guard allows
   * @param rule the rule, for one that takes a pair of it and no edge
   * @param bindings the variables that it binds, which are not bound before it
   */
  public record Transition(
      int from,
      Direction direction,
      @Nullable String label,
      @Nullable Rule rule,
      Term guard,
      List<Regex.Binding> bindings,
      int to) {
    /** The same step, from its end to its start. */
    public Transition turned() {
      return new Transition(to, direction.reversed(), label, rule, guard, bindings, from);
    }

    /** The same step from another state. */
    public Transition leavingFrom(int state) {
      return new Transition(state, direction, label, rule, guard, bindings, to);
    }

    /** The step that it takes, as a query would write it. */
    public String print() {
      Labels labels = label == null ? Labels.ANY : new Labels(List.of(label), false);
      List<String> tests =
          new ArrayList<>(Terms.conjuncts(guard).stream().map(TermPrinter::print).toList());
      bindings.forEach(
          binding -> tests.add(TermPrinter.print(binding.source()) + " = ?" + binding.variable()));
      String head =
          direction == Direction.STAY
              ? "@"
              : (direction == Direction.BACKWARD ? "^" : "") + (rule != null ? rule : labels);
      return tests.isEmpty() ? head : head + "(" + String.join(", ", tests) + ")";
    }
  }

  /** The number of states. */
  public int size() {
    return accepting.size();
  }

  /** The transitions that leave a state. */
  public List<Transition> leaving(int state) {
    return transitions.stream().filter(transition -> transition.from() == state).toList();
  }

  /** The same states with every transition turned round, for a search from the other end. */
  public Automaton transpose() {
    List<Transition> turned =
        transitions.stream()
            .map(Transition::turned)
            .sorted(Comparator.comparing(Transition::from))
            .toList();
    return new Automaton(accepting, List.of(), turned, variables, !transposed);
  }

  /** The same automaton, where every step must also pass a test. */
  public Automaton guardedBy(Term test) {
    return withGuards(guard -> Terms.and(List.of(test, guard)));
  }

  /**
   * The same automaton without the tests that use {@code previous}, which takes every step that
   * this one does.
   */
  public Automaton relaxed() {
    return withGuards(Previous::relaxed);
  }

  /** The states that a path may end in. */
  public List<Integer> acceptingStates() {
    return IntStream.range(0, size()).filter(accepting::get).boxed().toList();
  }

  /** The states that have steps, with those that have the same steps together. */
  public List<List<Integer>> statesBySteps() {
    Map<List<Transition>, List<Integer>> groups = new LinkedHashMap<>();
    for (int state = 0; state < size(); state++) {
      List<Transition> steps = leaving(state).stream().map(step -> step.leavingFrom(0)).toList();
      if (!steps.isEmpty()) {
        groups.computeIfAbsent(steps, unused -> new ArrayList<>()).add(state);
      }
    }
    return List.copyOf(groups.values());
  }

  /** Whether every state has steps, and all have the same. */
  public boolean statesAreAlike() {
    List<List<Integer>> groups = statesBySteps();
    return groups.size() == 1 && groups.get(0).size() == size();
  }

  /**
   * The step that it only repeats, if every state has just that one, and a path may end after it.
   */
  public Optional<Transition> repeatedStep() {
    return statesAreAlike() && transitions.size() == size()
        ? Optional.of(transitions.get(0))
            .filter(step -> accepting.get(step.to()) && step.direction() != Direction.STAY)
        : Optional.empty();
  }

  /** The steps over an edge that a path can end with. */
  public List<Transition> lastSteps() {
    Set<Integer> ending = endingStates();
    return transitions.stream()
        .filter(step -> step.direction() != Direction.STAY && ending.contains(step.to()))
        .toList();
  }

  /** Whether a path may have no edges. */
  public boolean mayEndAtStart() {
    return starts.stream().map(Start::state).anyMatch(endingStates()::contains);
  }

  /** The states in which a path can end without a further edge. */
  private Set<Integer> endingStates() {
    Set<Integer> states = new HashSet<>(acceptingStates());
    for (int before = -1; before != states.size(); ) {
      before = states.size();
      transitions.stream()
          .filter(step -> step.direction() == Direction.STAY && states.contains(step.to()))
          .forEach(step -> states.add(step.from()));
    }
    return states;
  }

  /** Every guard. */
  public Stream<Term> guards() {
    return Stream.concat(
        starts.stream().map(Start::guard), transitions.stream().map(Transition::guard));
  }

  /** Whether a step depends on the edge before it. */
  public boolean readsPrevious() {
    return guards().anyMatch(Previous::isIn);
  }

  /** Whether it evaluates a rule, as a step or in a test. */
  public boolean usesRules() {
    return transitions.stream().anyMatch(t -> t.rule() != null)
        || guards().flatMap(Terms::within).anyMatch(Term.Holds.class::isInstance);
  }

  private Automaton withGuards(UnaryOperator<Term> change) {
    List<Transition> guarded =
        transitions.stream()
            .map(
                t ->
                    new Transition(
                        t.from(),
                        t.direction(),
                        t.label(),
                        t.rule(),
                        change.apply(t.guard()),
                        t.bindings(),
                        t.to()))
            .toList();
    return new Automaton(accepting, starts, guarded, variables, transposed);
  }

  /**
   * An automaton for the same ends, with a single accepting state if that is easy: one whose every
   * transition all the other accepting states have too. Those then only hand their nodes over to
   * it, so that an end is neither expanded nor reported twice.
   */
  public Automaton withOneEnd() {
    List<Integer> ends = IntStream.range(0, size()).filter(accepting::get).boxed().toList();
    if (ends.size() < 2 || size() > Long.SIZE || !variables.isEmpty()) {
      return this;
    }
    for (int end : ends) {
      List<Transition> common =
          ends.stream()
              .flatMap(state -> leaving(end).stream().map(t -> t.leavingFrom(state)))
              .toList();
      if (transitions.containsAll(common)) {
        List<Transition> kept = new ArrayList<>(transitions);
        kept.removeIf(transition -> transition.from() != end && common.contains(transition));
        ends.stream()
            .filter(state -> state != end)
            .forEach(
                state ->
                    kept.add(
                        new Transition(
                            state, Direction.STAY, null, null, Terms.TRUE, List.of(), end)));
        kept.sort(Comparator.comparing(Transition::from));
        List<Boolean> onlyEnd = IntStream.range(0, size()).mapToObj(state -> state == end).toList();
        return new Automaton(onlyEnd, starts, List.copyOf(kept), variables, transposed);
      }
    }
    return this;
  }

  /** For each state, a bit for those that one or more steps lead to; empty past 64 states. */
  public List<Long> leadsTo() {
    if (size() > Long.SIZE) {
      return List.of();
    }
    long[] bits = new long[size()];
    for (int round = 0; round < size(); round++) {
      transitions.forEach(t -> bits[t.from()] |= (1L << t.to()) | bits[t.to()]);
    }
    return Arrays.stream(bits).boxed().toList();
  }

  /** One line for each start and each transition. An accepting state has a star. */
  public String print() {
    List<String> lines = new ArrayList<>();
    for (Start start : starts) {
      boolean always = start.guard().equals(Terms.TRUE);
      lines.add(
          "start "
              + name(start.state())
              + (always ? "" : " if " + TermPrinter.print(start.guard())));
    }
    transitions.forEach(t -> lines.add(name(t.from()) + " -" + t.print() + "-> " + name(t.to())));
    return String.join("\n", lines);
  }

  private String name(int state) {
    return state + (accepting.get(state) ? "*" : "");
  }
}
