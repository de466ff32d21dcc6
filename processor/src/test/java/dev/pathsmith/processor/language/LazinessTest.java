package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.pathsmith.GraphStore;
import dev.pathsmith.QueryException;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches stop as soon as the answer is known: run to its end, none of these would finish. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LazinessTest {
  private static final String PATHS = "MATCH (x = 0)-[p = ALL ACYCLIC a+]->(y)";
  private static final String JOIN =
      "MATCH (b)-[:a]->(c)-[:a]->(d)-[:a]->(e)-[:a]->(f)-[:a]->(g)-[:a]->(h)-[:a]->(i)-[:a]->(j)";
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method("Stream<GraphPath> paths()", PATHS + " RETURN p"),
          method("Stream<GraphPath> trails()", "MATCH (0)-[p = ALL TRAIL a+]->(1) RETURN p"),
          method("Stream<GraphPath> walks()", "MATCH (0)-[p = ALL a{12}]->(1) RETURN p"),
          method("Stream<Integer> joined()", JOIN + " RETURN j"),
          method("Stream<Integer> distinct()", JOIN + " RETURN DISTINCT j"),
          method("Stream<Integer> filtered()", PATHS + " LET n = length(p) FILTER n > 0 RETURN n"),
          method("Stream<Integer> united()", PATHS + " RETURN y UNION ALL " + PATHS + " RETURN y"),
          method("List<GraphPath> limited(int most)", PATHS + " RETURN p OFFSET 2 LIMIT $most"),
          method("boolean exists()", JOIN),
          method("Optional<GraphPath> single()", PATHS + " RETURN p"),
          method("List<Integer> witnessed()", "MATCH (x)" + "-[:a]->()".repeat(9) + " RETURN x"),
          method(
              "List<Integer> absent()",
              "MATCH (x), { (x)-[p = ALL ACYCLIC a+]->(y) } [0] RETURN x"),
          method(
              "List<Integer> few()",
              "MATCH (x), { (x)-[p = ALL ACYCLIC a+]->(y) } [0..5] RETURN x"),
          method(
              "List<Integer> many()",
              "MATCH (x), { (x)-[p = ALL ACYCLIC a+]->(y) } [5..] RETURN x"),
          method("Stream<Integer> reached()", "MATCH (0)-[a+]->(y) RETURN y"),
          method(
              "long farthest()",
              "MATCH (0)-[p = SHORTEST ACYCLIC (a/a)+]->(100000) RETURN length(p)"),
          method("long evens()", "MATCH (0)-[ACYCLIC (a/a)+]->(y) RETURN count(*)"));

  private final Instance onClique = QUERIES.on(SampleGraphs.clique(30).build());

  @ParameterizedTest
  @ValueSource(strings = {"paths", "trails", "walks", "joined", "distinct", "filtered", "united"})
  void aStreamFindsOnlyTheRowsThatAreAskedFor(String name) {
    assertThat(((Stream<?>) onClique.call(name)).limit(5).toList()).hasSize(5);
    assertThat(((Stream<?>) onClique.call(name)).iterator().next()).isNotNull();
  }

  @Test
  void aLimitEndsTheSearch() {
    assertThat(onClique.rows("limited", 3)).hasSize(3);
    assertThat(onClique.rows("limited", 0)).isEmpty();
  }

  @Test
  void existenceStopsAtItsFirstWitness() {
    assertThat(onClique.call("exists")).isEqualTo(true);
    assertThat(onClique.rows("witnessed")).hasSize(30);
  }

  @Test
  void anOptionalFailsAtTheSecondRow() {
    assertThat(assertThrows(QueryException.class, () -> onClique.call("single")))
        .hasMessageThat()
        .contains("found more");
  }

  @Test
  void countingStopsOnceItsOutcomeIsKnown() {
    assertThat(onClique.rows("absent")).isEmpty();
    assertThat(onClique.rows("few")).isEmpty();
    assertThat(onClique.rows("many")).hasSize(30);
  }

  @Test
  void aStreamReadsOneSnapshotForItsWholeLife() {
    GraphStore store = GraphStore.of(SampleGraphs.chain(4).build());
    Instance repository = QUERIES.on(store);
    Iterator<?> rows = ((Stream<?>) repository.call("reached")).iterator();
    List<Object> seen = Lists.newArrayList((Object) rows.next());

    store.update(batch -> batch.deleteNode(3).edge(2, "a", 9));
    assertThat(repository.rows("reached")).containsExactly(1, 2, 9);

    rows.forEachRemaining(seen::add);
    assertThat(seen).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aLongPathNeedsNoDeepStack() {
    Instance onChain = QUERIES.on(SampleGraphs.chain(100_000).build());
    assertThat(onChain.rows("reached")).hasSize(100_000);
    assertThat(onChain.call("farthest")).isEqualTo(100_000L);
    assertThat(onChain.call("evens")).isEqualTo(50_000L);
  }
}
