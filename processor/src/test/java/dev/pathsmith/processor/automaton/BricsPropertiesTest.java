package dev.pathsmith.processor.automaton;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.testing.Stages;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Checks automata against dk.brics. A letter is a label, in upper case if it is walked backwards.
 */
class BricsPropertiesTest {
  /** One expression in both notations, and in dk.brics's from its other end. */
  record Drawn(String path, String forwards, String backwards) {}

  @Provide
  Arbitrary<Drawn> expressions() {
    return expression(4);
  }

  private static Arbitrary<Drawn> expression(int depth) {
    Arbitrary<Drawn> step =
        Arbitraries.of(
            new Drawn("a", "a", "A"),
            new Drawn("b", "b", "B"),
            new Drawn("c", "c", "C"),
            new Drawn("^a", "A", "a"));
    if (depth == 0) {
      return step;
    }
    Arbitrary<Drawn> inner = expression(depth - 1);
    return Arbitraries.oneOf(
        step,
        inner.map(
            r ->
                new Drawn(
                    "^(" + r.path() + ")",
                    /* forwards= */ r.backwards(),
                    /* backwards= */ r.forwards())),
        Combinators.combine(inner, inner)
            .as(
                (r, s) ->
                    new Drawn(
                        r.path() + "/" + s.path(),
                        r.forwards() + s.forwards(),
                        s.backwards() + r.backwards())),
        Combinators.combine(inner, inner)
            .as(
                (r, s) ->
                    new Drawn(
                        either(r.path(), s.path()),
                        either(r.forwards(), s.forwards()),
                        either(r.backwards(), s.backwards()))),
        Combinators.combine(inner, Arbitraries.of("*", "+", "?", "{2}", "{2,}", "{1,3}"))
            .as(
                (r, times) ->
                    new Drawn(
                        repeat(r.path(), times),
                        repeat(r.forwards(), times),
                        repeat(r.backwards(), times))));
  }

  @Property(tries = 400, seed = "1987")
  void hasTheSameLanguageAndAsFewStates(
      @ForAll("expressions") Drawn drawn, @ForAll boolean reversed) {
    Automaton ours = Automata.of(Stages.link(drawn.path()), reversed, List.of()).automaton();
    dk.brics.automaton.Automaton theirs =
        new RegExp(reversed ? drawn.backwards() : drawn.forwards()).toAutomaton();
    theirs.minimize();

    assertThat(from(ours, ours.starts().get(0).state())).isEqualTo(theirs);
    assertThat(ours.size()).isEqualTo(theirs.getNumberOfStates());
  }

  @Property(tries = 300, seed = "1989")
  void isRestrictedExactlyIfEachStateCoversItsSuccessors(@ForAll("expressions") Drawn drawn) {
    Automata automata = Automata.of(Stages.link(drawn.path()), false, List.of());
    Automaton ours = automata.automaton();
    boolean covered =
        ours.transitions().stream()
            .allMatch(t -> from(ours, t.to()).subsetOf(from(ours, t.from())));

    assertThat(automata.difficulty() instanceof Difficulty.Restricted).isEqualTo(covered);
  }

  private static dk.brics.automaton.Automaton from(Automaton ours, int start) {
    List<State> states = Stream.generate(State::new).limit(ours.size()).toList();
    IntStream.range(0, ours.size()).forEach(i -> states.get(i).setAccept(ours.accepting().get(i)));
    for (Automaton.Transition step : ours.transitions()) {
      char label = step.label().charAt(0);
      char letter = step.direction() == Direction.FORWARD ? label : Character.toUpperCase(label);
      states.get(step.from()).addTransition(new Transition(letter, states.get(step.to())));
    }
    dk.brics.automaton.Automaton converted = new dk.brics.automaton.Automaton();
    converted.setInitialState(states.get(start));
    converted.restoreInvariant();
    return converted;
  }

  private static String either(String a, String b) {
    return "(" + a + "|" + b + ")";
  }

  private static String repeat(String body, String times) {
    return "((" + body + ")" + times + ")";
  }
}
