package dev.pathsmith.processor.automaton;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.testing.Stages;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomataTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          a+                 # start 0; 0 -a-> 1*; 1* -a-> 1*
          (a*)*/a*           # start 0*; 0* -a-> 0*
          ^(a/b)             # start 0; 0 -^b-> 1; 1 -^a-> 2*
          _|a                # start 0; 0 -_-> 1*
          !a                 # start 0; 0 -_(label(edge) <> 'a')-> 1*
          a(w < 3)|a         # start 0; 0 -a-> 1*
          a(w < 3)/b|a       # start 0; 0 -a(w < 3)-> 1*; 0 -a(NOT w < 3)-> 2*; 1* -b-> 2*
          @A/a/@B            # start 0 if node:A; 0 -a(node:B)-> 1*
          a(t = ?u)+         # start 0; 0 -a(t = ?u)-> 1*; 1* -a(t = u)-> 1*
          a{0}               # start 0*
          """)
  void printsAsExpected(String path, String expected) {
    Constraint.Link link = Stages.link(path);
    assertThat(
            Automata.of(link, false, link.valueVariables()).automaton().print().replace("\n", "; "))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a*            # Restricted[]
          a*/b?/a*      # Restricted[]
          (a|b)*        # Restricted[]
          a+            # Tractable[prefix=1, suffix=0, finite=false]
          a/b*          # Tractable[prefix=1, suffix=0, finite=false]
          a*/b          # Tractable[prefix=0, suffix=1, finite=false]
          a/b*/c/c      # Tractable[prefix=1, suffix=2, finite=false]
          a{3}          # Tractable[prefix=3, suffix=0, finite=true]
          (a/a)*        # Hard[covers=[1, 2]]
          a*/b/a*       # Hard[covers=[1, 2]]
          """)
  void classifies(String path, String expected) {
    assertThat(Automata.of(Stages.link(path), false, List.of()).difficulty().toString())
        .isEqualTo(expected);
  }

  @Test
  void allowsThousandsOfStates() {
    assertThat(Automata.of(Stages.link("(a|b)*/a/(a|b){11}"), false, List.of()).automaton().size())
        .isEqualTo(4096);
    assertThat(Automata.of(Stages.link("a{5000}"), false, List.of()).automaton().size())
        .isEqualTo(5001);
  }

  @Test
  void manyTestsInAChoiceOrASequenceStaySmall() {
    List<String> steps = IntStream.range(0, 60).mapToObj(i -> "a(t = " + i + ")").toList();
    assertThat(
            Automata.of(Stages.link("(" + String.join("|", steps) + ")+"), false, List.of())
                .automaton()
                .size())
        .isEqualTo(2);
    assertThat(
            Automata.of(Stages.link(String.join("/", steps)), false, List.of()).automaton().size())
        .isEqualTo(61);
  }

  @Test
  void refusesWhatPassesALimit() {
    for (String path : List.of("(a|b)*/a/(a|b){30}", "(a{1000}){1000}", "(a?){9000}")) {
      Constraint.Link link = Stages.link(path);
      assertThat(assertThrows(Rejection.class, () -> Automata.of(link, false, List.of())))
          .hasMessageThat()
          .contains("limit");
    }
  }
}
