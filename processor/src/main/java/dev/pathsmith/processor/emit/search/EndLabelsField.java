package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.plan.op.EndSet;
import dev.pathsmith.processor.plan.op.HopKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the field that tests the labels of a search's ends, and knows when it need not. */
public final class EndLabelsField {
  /** With more last steps than this, the labels are always tested. */
  private static final int MOST_STEPS = 16;

  private EndLabelsField() {}

  /** An expression for those of a search's ends that have the labels. */
  public static CodeBlock keep(TermWriter terms, EndSet ends, CodeBlock found) {
    return ends.labels().isEmpty()
        ? found
        : Code.of("$L.keep($L, $L)", name(terms, ends), found, terms.raw(ends.search().start()));
  }

  /** The field's name. */
  public static String name(TermWriter terms, EndSet ends) {
    Automaton automaton = ends.search().automaton();
    Set<Integer> last = endingStates(automaton);
    List<Automaton.Transition> steps =
        automaton.transitions().stream()
            .filter(step -> step.direction() != Direction.STAY && last.contains(step.to()))
            .toList();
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
    boolean provable =
        hops.size() <= MOST_STEPS && steps.stream().allMatch(step -> step.rule() == null);
    Stream<CodeBlock> first =
        Stream.of(
            Code.of("graph"),
            Code.of("#List.of($L)", Code.strings(ends.labels())),
            Code.of(
                "/* mayEndAtStart= */ $L",
                automaton.starts().stream().anyMatch(start -> last.contains(start.state()))));
    return terms.members.resolved(
        "EndLabels",
        "labels of " + Variables.hint(ends.search().end()),
        Code.of(
            "new #EndLabels($L)",
            Code.list(
                Stream.concat(
                        first,
                        hops.stream().filter(unused -> provable).map(terms.bindings::newHopType))
                    .toList())));
  }

  /** The states in which a path can end without a further edge. */
  private static Set<Integer> endingStates(Automaton automaton) {
    Set<Integer> states = new HashSet<>();
    IntStream.range(0, automaton.size()).filter(automaton.accepting()::get).forEach(states::add);
    for (int before = -1; before != states.size(); ) {
      before = states.size();
      automaton.transitions().stream()
          .filter(step -> step.direction() == Direction.STAY && states.contains(step.to()))
          .forEach(step -> states.add(step.from()));
    }
    return states;
  }
}
