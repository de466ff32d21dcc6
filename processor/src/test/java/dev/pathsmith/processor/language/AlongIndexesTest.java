package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Once searches have paid for them, earliest arrivals scan a timetable, and totals sweep the nodes
 * in topological order. So each query is asked often, and compared with one that no index can
 * serve: a test that always holds hides its shape.
 */
class AlongIndexesTest {
  private static final int NODES = 300;
  private static final String EARLIEST =
      "MATCH ($from)-[p = CHEAPEST(arr - coalesce(previous(arr), $start)) a(%s)+]->";
  private static final List<String> CONNECTIONS =
      List.of(
          "dep >= $start, dep >= previous(arr) + 30",
          "dep > coalesce(previous(arr), $start)",
          "coalesce(5 + previous(arr), $start) <= `dep`, w > 1",
          "dep >= $start, dep < $start + 400, dep >= previous(arr) + ($start - 100)");
  private static final List<String> TOTALS =
      List.of(
          "MATCH ($from)-[p = ALL ACYCLIC %s+]->(y) WITH y, sum(product(w ALONG p)) AS n RETURN [y, n] AS c",
          "MATCH ($from)-[p = ALL TRAIL %s*]->(y) RETURN max(sum(days ALONG nodes(p))) AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s+]->(y) WHERE x <> $from WITH x, min(sum(w ALONG p)) AS n RETURN [x, n] AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s+]->(y) WHERE x <> $from WITH y, count(*) AS n RETURN [y, n] AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s*]->(y) WITH x, max(sum(days ALONG nodes(p))) AS most, min(sum(days ALONG nodes(p))) AS least, count(*) AS n RETURN [x, most, least, n, $from] AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s*]->(y) WITH y, max(sum(w * 2 ALONG p)) AS most, sum(length(p)) AS n RETURN [y, most, n, $from] AS c",
          "MATCH ($from)-[p = ALL ACYCLIC %s+]->(y {days: 2}) WITH count(*) AS n, sum(length(p)) AS edges RETURN [n, edges] AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s+]->(y) WHERE x IN [0, 7, 14, $from] WITH x, min(sum(w ALONG p)) AS n RETURN [x, n] AS c",
          "MATCH (x)-[p = ALL ACYCLIC %s*]->(y = $from) WHERE x < 150 WITH x, count(*) AS n RETURN [x, n] AS c",
          "MATCH (x)<-[p = ALL SIMPLE %s*]-(y {days: 2}) WHERE x <> $from WITH x, sum(length(p)) AS n RETURN [x, n] AS c");
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          Stream.concat(
                  IntStream.range(0, CONNECTIONS.size()).mapToObj(AlongIndexesTest::arrivals),
                  IntStream.range(0, TOTALS.size()).mapToObj(AlongIndexesTest::totals))
              .toArray(String[]::new));

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aScanFindsTheArrivalsThatASearchDoes(int leastDuration) {
    Dice dice = new Dice(leastDuration);
    MemoryGraph.Builder graph = nodes(dice);
    for (int i = 0; i < 20 * NODES; i++) {
      int leaves = dice.between(0, 1000);
      graph.edge(
          dice.between(0, NODES - 1),
          "a",
          dice.between(0, NODES - 1),
          Map.of(
              "dep",
              leaves,
              "arr",
              leaves + dice.between(leastDuration, 60),
              "w",
              dice.between(1, 3)));
    }
    Instance repository = QUERIES.on(graph.build());
    for (int round = 0; round < 40; round++) {
      int from = dice.between(0, NODES - 1);
      int to = round % 5 == 0 ? from : dice.between(0, NODES - 1);
      int start = dice.between(100, round % 2 == 0 ? 130 : 1100);
      for (int i = 0; i < CONNECTIONS.size(); i++) {
        List<Object> expected = repository.rows("searched" + i, from, start);
        assertThat(repository.rows("all" + i, from, start)).containsExactlyElementsIn(expected);
        assertThat(repository.rows("one" + i, from, to, start))
            .containsExactlyElementsIn(
                expected.stream().filter(row -> ((List<?>) row).get(0).equals(to)).toList());
      }
    }
    assertThat(QUERIES.generatedCode().split("changeTime", -1).length)
        .isEqualTo(1 + 2 * CONNECTIONS.size());
    assertThat(QUERIES.generatedCode().split("admitsAllLaterEdges", -1)).hasLength(1 + 2 * 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSweepFindsTheTotalsThatASearchDoes(boolean hasCycle) {
    Dice dice = new Dice(3);
    MemoryGraph.Builder graph = nodes(dice);
    // Edges lead down a hidden order, so that the nodes' own is of no use.
    IntUnaryOperator node = rank -> rank * 7 % NODES;
    for (int i = 0; i < 3 * NODES; i++) {
      int rank = dice.between(0, NODES - 2);
      graph.edge(
          node.applyAsInt(rank),
          "a",
          node.applyAsInt(dice.between(rank + 1, NODES - 1)),
          Map.of("w", dice.between(1, 3)));
    }
    if (hasCycle) {
      graph.edge(node.applyAsInt(NODES - 1), "a", node.applyAsInt(NODES - 2), Map.of("w", 2));
    }
    Instance repository = QUERIES.on(graph.build());
    for (int round = 0; round < 12; round++) {
      // From a high rank little is reached, and is copied. From a low one the index is read in
      // place.
      int from = node.applyAsInt(dice.between(0, round % 2 == 0 ? 10 : NODES - 1));
      for (int i = 0; i < TOTALS.size(); i++) {
        assertThat(repository.rows("swept" + i, from))
            .containsExactlyElementsIn(repository.rows("explored" + i, from));
      }
    }
    assertThat(QUERIES.generatedCode().split("repeatedRows", -1).length)
        .isEqualTo(1 + TOTALS.size());
  }

  private static MemoryGraph.Builder nodes(Dice dice) {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    IntStream.range(0, NODES)
        .forEach(node -> graph.node(node, List.of(), Map.of("days", dice.between(1, 9))));
    return graph;
  }

  private static String arrivals(int i) {
    String link = EARLIEST.formatted(CONNECTIONS.get(i));
    String hidden = EARLIEST.formatted(CONNECTIONS.get(i) + ", w < previous(w) + 9");
    String row = " RETURN [y, cost(p)] AS c";
    return method("List<List<Object>> all" + i + "(int from, int start)", link + "(y)" + row)
        + method(
            "List<List<Object>> one" + i + "(int from, int to, int start)",
            link + "(y = $to)" + row)
        + method("List<List<Object>> searched" + i + "(int from, int start)", hidden + "(y)" + row);
  }

  private static String totals(int i) {
    return method("List<Object> swept" + i + "(int from)", TOTALS.get(i).formatted("a"))
        + method("List<Object> explored" + i + "(int from)", TOTALS.get(i).formatted("a(w < 9)"));
  }
}
