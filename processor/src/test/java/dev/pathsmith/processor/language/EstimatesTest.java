package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryEstimate;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generated {@code estimates} method, on a graph so even that they should be close. */
class EstimatesTest {
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          "default Map<String, QueryEstimate> expected() { return QueriesImpl.estimates((QueriesImpl) this); }",
          method("List<Integer> next(int from)", "MATCH ($from)-[:a]->(y) RETURN y"),
          method("List<Integer> edges()", "MATCH (x)-[:a]->(y) RETURN y"),
          method("List<Integer> twoHops()", "MATCH (x)-[:a]->(y)-[:a]->(z) RETURN z"),
          method("List<Integer> top()", "MATCH (x)-[:a]->(y) RETURN y ORDER BY y LIMIT 5"),
          method("long total()", "MATCH (x)-[:a]->(y) RETURN count(*)"),
          method(
              "List<Integer> both()", "MATCH (x) RETURN x UNION ALL MATCH (x)-[:a]->(y) RETURN x"),
          method(
              "List<Long> folded(int from)",
              "MATCH ($from)-[p = ALL a{1,3}]->(y) WITH y, count(*) AS n RETURN n"),
          method(
              "List<Long> foldedByStart()",
              "MATCH (x)-[p = ALL a{1,3}]->(y) WITH x, count(*) AS n RETURN n"),
          method(
              "List<Integer> siblings()",
              "MATCH (y)<-[:a]-(x)-[:a]->(z) WHERE x <> 7 RETURN key(y) + key(z)"),
          method(
              "List<Integer> pastTheEnd()",
              "MATCH (w)<-[:b]-(x)-[:a]->(y)-[:a]->(z) RETURN key(w) + key(z)"),
          method("List<Integer> nodes()", "MATCH (x) RETURN x"),
          method("List<Integer> none()", "MATCH (x)-[:b]->(y) RETURN y"));

  @ParameterizedTest
  @CsvSource({
    "next, 19",
    "edges, 380",
    "twoHops, 7220",
    "top, 5",
    "total, 1",
    "both, 400",
    "folded, 20",
    "foldedByStart, 20",
    "none, 0"
  })
  void theRowsAreCloseToTheRealOnes(String name, double rows) {
    assertThat(estimate(QUERIES.on(SampleGraphs.clique(20).build()), name).rows())
        .isWithin(rows / 5 + 0.5)
        .of(rows);
  }

  @Test
  void aHubCountsForEachPairOfItsEdges() {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    IntStream.range(1, 1000).forEach(node -> graph.edge(0, "a", -node).edge(node, "a", -node));

    assertThat(estimate(QUERIES.on(graph.build()), "siblings").rows())
        .isWithin(300_000)
        .of(1_000_000);
  }

  @Test
  void aFewNodesAreFollowedToWhereTheyEnd() {
    MemoryGraph.Builder graph = SampleGraphs.clique(40);
    IntStream.range(100, 110).forEach(node -> graph.edge(node, "a", 200).edge(node, "b", 0));

    assertThat(estimate(QUERIES.on(graph.build()), "pastTheEnd").rows()).isLessThan(1);
  }

  @Test
  void moreRowsTakeMoreWork() {
    Instance clique = QUERIES.on(SampleGraphs.clique(20).build());

    assertThat(
            Stream.of("next", "edges", "twoHops")
                .map(name -> estimate(clique, name).work())
                .toList())
        .isInStrictOrder();
    assertThat(estimate(clique, "foldedByStart").work())
        .isGreaterThan(estimate(clique, "nodes").work());
  }

  @Test
  void theyFollowAStoreAsItChanges() {
    GraphStore store = GraphStore.of(SampleGraphs.chain(100).build());
    Instance chain = QUERIES.on(store);
    double before = estimate(chain, "edges").rows();

    store.update(batch -> IntStream.range(0, 100).forEach(node -> batch.edge(node + 1, "a", node)));

    assertThat(estimate(chain, "edges").rows() / before).isWithin(0.4).of(2);
  }

  private static QueryEstimate estimate(Instance repository, String name) {
    return (QueryEstimate) ((Map<?, ?>) repository.call("expected")).get(name);
  }
}
