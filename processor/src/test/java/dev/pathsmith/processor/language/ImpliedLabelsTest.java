package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A label at a path's end is dropped only on a graph whose edges really imply it. */
class ImpliedLabelsTest {
  private static final int LAST = 30;

  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method("List<Integer> beyond(int from)", "MATCH ($from)-[a+]->(y:A) RETURN y"),
          method("List<Integer> onward(int from)", "MATCH ($from)-[a*]->(y:A) RETURN y"),
          method("long pairs()", "MATCH (x)-[a*]->(y:A) RETURN count(*)"),
          method("void unlabel(int at)", "MATCH (y = $at) REMOVE y:A"),
          method("void link(int from, int to)", "INSERT ($from)-[:a]->($to)"));

  /** A chain in which only the first node, which no edge leads to, lacks the label. */
  private final GraphStore store = GraphStore.of(chain());

  private final Instance repository = QUERIES.on(store);

  @Test
  void theStartIsStillTested() {
    askUntilProved();
    assertThat(repository.rows("onward", 0)).containsExactlyElementsIn(upTo(LAST));
    assertThat(repository.call("pairs")).isEqualTo(LAST + LAST * (LAST + 1) / 2L);
    assertThat(QUERIES.generatedCode()).contains("new EndLabels(");
  }

  @Test
  void aLabelThatIsRemovedIsMissed() {
    askUntilProved();
    repository.call("unlabel", LAST);
    assertThat(repository.rows("beyond", 0)).containsExactlyElementsIn(upTo(LAST - 1));
  }

  @Test
  void soIsANewEdgeToANodeWithoutIt() {
    askUntilProved();
    repository.call("link", LAST, 0);
    assertThat(repository.rows("beyond", 5)).containsExactlyElementsIn(upTo(LAST));
    assertThat(repository.call("pairs")).isEqualTo((LAST + 1L) * LAST);
  }

  private void askUntilProved() {
    for (int round = 0; round < 5; round++) {
      assertThat(repository.rows("beyond", 0)).containsExactlyElementsIn(upTo(LAST));
      assertThat(repository.rows("onward", 1)).containsExactlyElementsIn(upTo(LAST));
    }
  }

  private static List<Integer> upTo(int last) {
    return IntStream.rangeClosed(1, last).boxed().toList();
  }

  private static Graph chain() {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    upTo(LAST).forEach(node -> graph.node(node, "A").edge(node - 1, "a", node));
    return graph.build();
  }
}
