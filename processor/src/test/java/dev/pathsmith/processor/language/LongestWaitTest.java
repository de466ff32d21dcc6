package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * The earliest arrival where a wait may also be too long, so that an early arrival does not beat a
 * later one.
 */
class LongestWaitTest {
  private static final String QUERY =
      "MATCH ($from)-[p = CHEAPEST(%s) a(dep >= previous(arr) + 5, dep <= previous(arr) + $wait)+]->%s"
          + " RETURN [y, 100 + cost(p), -length(p)] AS c";
  private static final String ARRIVAL = "arr - coalesce(previous(arr), 0)";
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method("List<List<Object>> all(int from, int wait)", QUERY.formatted(ARRIVAL, "(y)")),
          method(
              "List<List<Object>> one(int from, int to, int wait)",
              QUERY.formatted(ARRIVAL, "(y = $to)")),
          // Not known for an arrival, so Dijkstra's algorithm tries every pair of edges.
          method(
              "List<List<Object>> paired(int from, int wait)",
              QUERY.formatted("1 * (" + ARRIVAL + ")", "(y)")));

  @Test
  void findsWhatDijkstrasAlgorithmFinds() {
    Dice dice = new Dice(1);
    MemoryGraph.Builder graph = MemoryGraph.builder();
    for (int i = 0; i < 1500; i++) {
      int leaves = dice.between(0, 400);
      graph.edge(
          dice.between(0, 59),
          "a",
          dice.between(0, 59),
          Map.of("dep", leaves, "arr", leaves + dice.between(0, 30)));
    }
    Instance repository = QUERIES.on(graph.build());
    for (int from = 0; from < 60; from++) {
      int to = dice.between(0, 59);
      int wait = dice.between(10, 120);
      List<Object> expected = repository.rows("paired", from, wait);

      assertThat(repository.rows("all", from, wait)).containsExactlyElementsIn(expected);
      assertThat(repository.rows("one", from, to, wait))
          .containsExactlyElementsIn(
              expected.stream().filter(row -> ((List<?>) row).get(0).equals(to)).toList());
    }
    assertThat(QUERIES.generatedCode().split("new ArrivalsByBreadth", -1)).hasLength(3);
  }

  /** There are 2.5 billion pairs of edges here. */
  @Test
  void entersEachEdgeOfAHubOnce() {
    int edges = 50_000;
    MemoryGraph.Builder graph = MemoryGraph.builder();
    for (int i = 0; i < edges; i++) {
      graph.edge(0, "a", 1, Map.of("dep", 0, "arr", 1 + i));
      graph.edge(1, "a", 2, Map.of("dep", 2 * edges + i, "arr", 4 * edges - i));
    }

    assertThat(QUERIES.on(graph.build()).rows("all", 0, 3 * edges))
        .containsExactly(List.of(1, 101L, -1L), List.of(2, 3L * edges + 101, -2L));
  }
}
