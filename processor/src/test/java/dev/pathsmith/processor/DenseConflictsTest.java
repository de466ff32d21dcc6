package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Graphs on which nearly every walk has a repeat, so that banning one at a time gets nowhere. */
class DenseConflictsTest {
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          method("Set<Integer> tooLong()", "MATCH (0)-[ACYCLIC (a{4}){2,}]->(y) RETURN y"),
          method(
              "List<Integer> longest()",
              "MATCH (0)-[p = SHORTEST 2 ACYCLIC (a{7})+]->(1) RETURN length(p)"),
          method("Set<Integer> trails()", "MATCH (0)-[TRAIL (a{6}){2,}]->(y) RETURN y"));

  @Test
  void aCliqueHasPathsThroughAllItsNodesAndNoLonger() {
    assertThat(clique(8).rows("tooLong")).isEmpty();
    assertThat(clique(9).rows("tooLong")).hasSize(8);
    assertThat(clique(8).rows("longest")).containsExactly(7, 7);
  }

  @Test
  void aTrailOverEveryEdgeOfACliqueEndsWhereItBegan() {
    assertThat(clique(4).rows("trails")).containsExactly(0);
  }

  private static Instance clique(int size) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    IntStream.range(0, size * size)
        .filter(i -> i / size != i % size)
        .forEach(i -> builder.edge(i / size, "a", i % size));
    return QUERIES.on(builder.build());
  }
}
