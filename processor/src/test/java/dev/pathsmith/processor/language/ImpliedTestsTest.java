package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryException;
import dev.pathsmith.engine.proof.Implication;
import dev.pathsmith.engine.reach.EndLabels;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import dev.pathsmith.storage.Views;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A test that the schema implies is dropped only on a graph that keeps to it. */
class ImpliedTestsTest {
  private static final int LAST = 300;
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method("List<Integer> beyond(int from)", "MATCH ($from)-[a+]->(y:A) RETURN y"),
          method("List<Integer> onward(int from)", "MATCH ($from)-[a*]->(y:A) RETURN y"),
          method(
              "List<Integer> measured(int from)",
              "MATCH ($from)-[p = SHORTEST a*]->(y:A) WHERE length(p) >= 0 RETURN y"),
          method(
              "List<Integer> next(List<Integer> from)",
              "MATCH (x)-[e:a]->(y:A) WHERE x IN $from AND e.w > 0 RETURN y"),
          method("List<Integer> forks()", "MATCH (y)<-[:a]-(x)-[:a]->(z) WHERE y <> z RETURN x"),
          method(
              "List<Integer> before(int one, int other)",
              "MATCH ($one)<-[:a]-(x)-[:a]->($other) RETURN x"),
          method("long pairs()", "MATCH (x)-[a*]->(y:A) RETURN count(*)"),
          method("void unlabel(int at)", "MATCH (y = $at) REMOVE y:A"),
          method("void link(int from, int to)", "INSERT ($from)-[:a {w: 1}]->($to)"),
          method("void strip(int at)", "MATCH (x)-[e:a]->(y = $at) SET y.v = EMPTY, e.w = EMPTY"));
  private static final CompiledRepository DECLARED =
      CompiledRepository.of(
          "@NodeType record A(@Key int id, int v) {}",
          "@EdgeType(label = \"a\", from = A.class, to = A.class) record Link(int w) {}",
          method("List<Integer> valued()", "MATCH (y:A) WHERE y.v IS NOT EMPTY RETURN y"),
          method(
              "List<Integer> weighed()", "MATCH (x)-[e:a]->(y) WHERE e.w IS NOT EMPTY RETURN y"));

  /** A chain in which only the first node, which no edge leads to, lacks the label. */
  private final GraphStore store = GraphStore.of(chain());

  private final Instance repository = QUERIES.on(store);
  private final Instance declared = DECLARED.on(store);

  @BeforeEach
  void askUntilProved() {
    for (int round = 0; round < 5; round++) {
      assertThat(repository.rows("beyond", 0)).containsExactlyElementsIn(upTo(LAST));
      assertThat(repository.rows("onward", 1)).containsExactlyElementsIn(upTo(LAST));
      assertThat(repository.rows("measured", 1)).containsExactlyElementsIn(upTo(LAST));
      assertThat(repository.rows("next", upTo(LAST)))
          .containsExactlyElementsIn(upTo(LAST).subList(1, LAST));
      assertThat(declared.rows("valued")).containsExactlyElementsIn(upTo(LAST));
      assertThat(declared.rows("weighed")).containsExactlyElementsIn(upTo(LAST));
    }
  }

  @Test
  void eachKindIsProved() {
    GraphView graph = Views.of(store.snapshot());

    assertThat(Implication.ofEnds(graph, "A", HopType.out("a")).holds()).isTrue();
    assertThat(Implication.ofNodes(graph, "A", "v").holds()).isTrue();
    assertThat(Implication.ofEdges(graph, "a", "w").holds()).isTrue();
    assertThat(QUERIES.generatedCode()).contains("allA.holds() ||");
  }

  @Test
  void oneImpliedLabelDoesNotSpareAnother() {
    GraphView graph = Views.of(store.snapshot());
    Implication allA = Implication.ofEnds(graph, "A", HopType.out("a"));

    assertThat(new EndLabels(graph, List.of("A"), false, allA).areImpliedFrom(0)).isTrue();
    assertThat(new EndLabels(graph, List.of("A", "B"), false, allA).areImpliedFrom(0)).isFalse();
  }

  @Test
  void theStartIsStillTested() {
    assertThat(repository.rows("onward", 0)).containsExactlyElementsIn(upTo(LAST));
    assertThat(repository.rows("measured", 0)).containsExactlyElementsIn(upTo(LAST));
    assertThat(repository.call("pairs")).isEqualTo(LAST + LAST * (LAST + 1) / 2L);
  }

  @Test
  void aLabelThatIsRemovedIsMissed() {
    repository.call("unlabel", LAST);

    assertThat(repository.rows("beyond", 0)).containsExactlyElementsIn(upTo(LAST - 1));
    assertThat(repository.rows("measured", 1)).containsExactlyElementsIn(upTo(LAST - 1));
    assertThat(repository.rows("next", List.of(LAST - 1))).isEmpty();
  }

  @Test
  void soIsANewEdgeToANodeWithoutIt() {
    repository.call("link", LAST, 0);

    assertThat(repository.rows("beyond", 5)).containsExactlyElementsIn(upTo(LAST));
    assertThat(repository.rows("next", List.of(LAST))).isEmpty();
    assertThat(repository.call("pairs")).isEqualTo((LAST + 1L) * LAST);
  }

  @Test
  void soIsASecondEdgeWhereEachNodeHadOne() {
    assertThat(repository.rows("forks")).isEmpty();
    assertThat(Implication.ofSingle(Views.of(store.snapshot()), HopType.out("a")).holds()).isTrue();
    assertThat(repository.rows("before", 4, 9)).isEmpty();
    assertThat(repository.rows("before", 4, 4)).containsExactly(3);
    repository.call("link", 3, 9);

    for (Instance each :
        List.of(repository, QUERIES.on(GraphStore.of(MemoryGraph.copyOf(store.snapshot()))))) {
      assertThat(each.rows("forks")).containsExactly(3, 3);
      assertThat(each.rows("before", 4, 9)).containsExactly(3);
    }
  }

  @Test
  void soIsARequiredPropertyThatIsRemoved() {
    repository.call("strip", LAST);
    Instance flattened = DECLARED.on(MemoryGraph.copyOf(store.snapshot()));

    for (Instance each : List.of(declared, flattened, flattened, flattened, flattened)) {
      for (String query : List.of("valued", "weighed")) {
        assertThat(assertThrows(QueryException.class, () -> each.rows(query)))
            .hasMessageThat()
            .contains("breaks the schema");
      }
    }
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  private static Graph chain() {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    upTo(LAST)
        .forEach(
            node ->
                graph
                    .node(node, List.of("A"), Map.of("v", node))
                    .edge(node - 1, "a", node, Map.of("w", 1)));
    return graph.build();
  }
}
