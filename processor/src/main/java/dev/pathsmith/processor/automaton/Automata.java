package dev.pathsmith.processor.automaton;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Selector;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The automaton of one link, in one direction, with what else can be derived from it. */
public final class Automata {
  private final Diagrams diagrams;
  private final Dfa dfa;
  private final Automaton automaton;

  private Automata(
      Constraint.Link link, boolean reversed, List<Variable> unbound, boolean loopsOnce) {
    Limits limits = new Limits(link.span());
    if (unbound.size() > Limits.MAX_VARIABLES) {
      throw limits.passed("is past the limit of " + Limits.MAX_VARIABLES + " variables");
    }
    Regex regex = reversed ? link.regex().reversed() : link.regex();
    Nfa nfa = new Nfa(regex, limits);
    Tests tests = new Tests(link, regex, limits);
    this.diagrams = new Diagrams(limits);
    this.dfa =
        Minimizer.minimize(
            new Subsets(nfa, tests, diagrams, limits, unbound, loopsOnce).build(),
            diagrams,
            limits);
    this.automaton = new Flattener(link, tests, diagrams, limits, unbound).flatten(dfa);
  }

  /**
   * Builds one.
   *
   * @param reversed whether it runs from the link's end to its start
   * @param unbound the variables that it binds; the link's others are constants
   * @throws Rejection if it passes a limit
   */
  public static Automata of(Constraint.Link link, boolean reversed, List<Variable> unbound) {
    Set<Direction> directions =
        link.regex().steps().map(Regex.Step::direction).collect(Collectors.toSet());
    boolean bothWays =
        directions.contains(Direction.BOTH)
            || directions.containsAll(Set.of(Direction.FORWARD, Direction.BACKWARD));
    Selector selector = link.selector();
    boolean listsPaths =
        selector != null
            && !(selector instanceof Selector.Cheapest)
            && !selector.equals(new Selector.Shortest(1));
    return new Automata(link, reversed, unbound, bothWays && listsPaths && unbound.isEmpty());
  }

  /** The minimal automaton. */
  public Automaton automaton() {
    return automaton;
  }

  /** The hardness class, for an automaton that binds no variables. */
  public Difficulty difficulty() {
    return Containment.classify(dfa, diagrams);
  }
}
