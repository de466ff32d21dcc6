package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.processor.language.compare.Loader;
import dev.pathsmith.processor.testing.CompiledRepository;
import org.junit.jupiter.api.Test;

/** The smallest cases of faults that the comparison with the oracle has found. */
class RegressionTest {
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method(
              "List<String> unpassed()",
              "MATCH (x)-[(?l/b(t = ?u)|_(t = ?u)/c/?l)?]->(x) RETURN l || u"),
          method(
              "List<Long> shares()",
              "MATCH (x)-[g:a]->(h [1..]) SET g.w = sum(g.w) - g.w RETURN min(g.w)"));

  @Test
  void twoUnpassedVariablesTakeEveryPairOfValues() {
    Graph graph = Loader.memory("('n')-[:a {t: 'x'}]->('n'), ('n')-[:d {t: 'y'}]->('n')");
    assertThat(QUERIES.on(GraphStore.of(graph)).rows("unpassed"))
        .containsExactly("ax", "ay", "dx", "dy");
  }

  @Test
  void anAggregateInSetRunsOverTheWholeGroup() {
    Graph graph =
        Loader.memory(
            "('n')-[:a {w: 2}]->('o'), ('n')-[:a {w: 3}]->('p'), ('n')-[:a {w: 4}]->('p')");
    assertThat(QUERIES.on(GraphStore.of(graph)).rows("shares")).containsExactly(5L);
  }
}
