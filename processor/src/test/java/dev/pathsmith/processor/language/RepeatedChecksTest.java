package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Once checks have paid for it, their short rows are read from an index. It must change no answer.
 */
class RepeatedChecksTest {
  private static final List<String> PATHS =
      List.of("a*/b/^a*", "a+", "(a|b)+/b", "(a/b)*/^b?", "b/a*/^b/a", "a*/@(v > 2)/b/a*");

  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          IntStream.range(0, PATHS.size())
              .mapToObj(
                  i ->
                      method(
                              "boolean joins" + i + "(String from, String to)",
                              "MATCH ($from)-[" + PATHS.get(i) + "]->($to)")
                          + method(
                              "List<String> ends" + i + "(String from)",
                              "MATCH ($from)-[" + PATHS.get(i) + "]->(y) RETURN y"))
              .toArray(String[]::new));

  // The larger graph's sets begin as hash tables, and its keys share a numbered beginning.
  @ParameterizedTest
  @ValueSource(ints = {60, 5000})
  void aCheckAgreesWithTheListOfEnds(int nodes) {
    Dice dice = new Dice(nodes);
    Instance repository = QUERIES.on(hierarchy(dice, nodes));
    int joined = 0;
    for (int round = 0; round < 1500; round++) {
      String from = key(dice.between(0, nodes - 1));
      for (int i = 0; i < PATHS.size(); i++) {
        List<Object> ends = repository.rows("ends" + i, from);
        Object to = ends.isEmpty() || dice.oneIn(2) ? key(dice.between(0, nodes)) : dice.pick(ends);
        assertWithMessage("%s %s %s", from, PATHS.get(i), to)
            .that(repository.call("joins" + i, from, to))
            .isEqualTo(ends.contains(to));
        joined += ends.contains(to) ? 1 : 0;
      }
    }
    assertThat(joined).isGreaterThan(1500);
  }

  /**
   * Most nodes have up to two edges of each label, which lead towards the first node. A few have
   * more.
   */
  private static Graph hierarchy(Dice dice, int nodes) {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    for (int node = 0; node < nodes; node++) {
      graph.node(key(node), List.of(), Map.of("v", dice.between(0, 9)));
      for (String label : List.of("a", "b")) {
        for (int edges = dice.oneIn(12) ? 4 : dice.between(0, 2); edges > 0; edges--) {
          graph.edge(key(node), label, key(dice.between(node / 3, node)));
        }
      }
    }
    return graph.build();
  }

  private static String key(int node) {
    return "resource:" + (1_000_000 + node);
  }
}
