package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Searches between two given nodes along lanes agree with a plain search from one of them. */
class BetweenTest {
  private static final List<String> PATHS =
      List.of("a+", "a*", "(a|^b)+", "a*/b/^a*", "b/a*/b/a*", "(a/b)+", "a{2,3}/b?", "(a/a|b)*/^b");
  private static final int LONGEST = 10_000;
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          IntStream.range(0, PATHS.size()).mapToObj(BetweenTest::methods).toArray(String[]::new));

  private static String methods(int i) {
    String shortest = "MATCH ($x)-[p = SHORTEST " + PATHS.get(i) + "]->";
    return method(
            "List<Long> all" + i + "(int x)",
            shortest + "(y) RETURN y * " + LONGEST + " + length(p)")
        + method("List<Long> length" + i + "(int x, int y)", shortest + "($y) RETURN length(p)")
        + method("boolean joins" + i + "(int x, int y)", "MATCH ($x)-[" + PATHS.get(i) + "]->($y)");
  }

  @Test
  void onSparseGraphsAndGraphsWithHubsBeforeAndAfterUpdates() {
    Random random = new Random(1);
    for (int round = 0; round < 9; round++) {
      int nodes = round < 6 ? 30 : 400;
      // Nodes without edges make the sets begin as hash tables, and the rows be hashed.
      int spacing = round % 3 == 2 ? 9000 / nodes : 1;
      MemoryGraph.Builder graph = MemoryGraph.builder();
      IntStream.range(0, nodes * spacing).forEach(graph::node);
      for (int i = 0; i < nodes * (2 + round % 2); i++) {
        int from = random.nextInt(5) == 0 ? 0 : random.nextInt(nodes);
        int to = random.nextInt(7) == 0 ? 1 : random.nextInt(nodes);
        graph.edge(spacing * from, random.nextInt(3) == 0 ? "b" : "a", spacing * to);
      }
      GraphStore store = GraphStore.of(graph.build());
      Instance queries = QUERIES.on(store);
      int[] keys = IntStream.range(0, 24).map(node -> node * spacing).toArray();
      compare(queries, keys);
      store.update(
          batch -> batch.edge(keys[2], "a", -1).edge(-1, "b", keys[3]).deleteNode(keys[4]));
      compare(queries, keys);
    }
  }

  /** Such searches are small enough to need no sets, until an update closes a cycle. */
  @Test
  void onAHierarchy() {
    Random random = new Random(2);
    MemoryGraph.Builder graph = MemoryGraph.builder().edge(0, "b", 1);
    for (int node = 1; node < 3000; node++) {
      graph.edge(node, "a", node / 3).edge(node, "b", random.nextInt(1 + node));
      for (int more = node % 5 == 0 ? node % 3 : 0; more > 0; more--) {
        graph.edge(node, "a", random.nextInt(node));
      }
    }
    GraphStore store = GraphStore.of(graph.build());
    Instance queries = QUERIES.on(store);
    int[] keys = IntStream.concat(IntStream.range(0, 30), random.ints(90, 0, 3000)).toArray();
    compare(queries, keys);
    store.update(batch -> batch.edge(1, "a", 13));
    compare(queries, keys);
  }

  private static void compare(Instance queries, int[] keys) {
    for (int i = 0; i < PATHS.size(); i++) {
      for (int x = 0; x < keys.length; x += 3) {
        Map<Long, List<Object>> lengths = new HashMap<>();
        for (Object row : queries.rows("all" + i, keys[x])) {
          lengths.put(
              Math.floorDiv((Long) row, LONGEST),
              List.of((long) Math.floorMod((Long) row, LONGEST)));
        }
        for (int y : keys) {
          List<Object> expected = lengths.getOrDefault((long) y, List.of());
          String question = keys[x] + " " + PATHS.get(i) + " " + y;
          assertWithMessage(question)
              .that(queries.rows("length" + i, keys[x], y))
              .isEqualTo(expected);
          assertWithMessage(question)
              .that(queries.call("joins" + i, keys[x], y))
              .isEqualTo(!expected.isEmpty());
        }
      }
    }
  }
}
