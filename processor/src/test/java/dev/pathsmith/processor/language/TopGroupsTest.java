package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.engine.proof.Implication;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import dev.pathsmith.storage.Views;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where each row is a group of its own, only those that may be among the top ones are grouped. */
class TopGroupsTest {
  private static final int NODES = 600;
  private static final List<String> ENDINGS =
      List.of(
          "y.id AS id, count(*) AS n ORDER BY n DESC, id",
          "y.id AS id, count(*) AS n ORDER BY n, id DESC",
          "y.name AS id, count(*) AS n ORDER BY n DESC, id",
          "y.shared AS id, count(*) AS n ORDER BY n DESC, id",
          "y AS id, count(*) AS n ORDER BY n DESC, id",
          "y AS id, y.some AS s, count(*) AS n ORDER BY n DESC, s DESC, id");
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          Stream.concat(
                  IntStream.range(0, ENDINGS.size()).mapToObj(TopGroupsTest::methods),
                  Stream.of(
                      method(
                          "void copy(int from, int to)",
                          "MATCH (x = $from), (y = $to) SET y.id = x.id")))
              .toArray(String[]::new));

  private final GraphStore store = GraphStore.of(graph());
  private final Instance repository = QUERIES.on(store);

  @Test
  void givesTheFirstOfAllGroups() {
    compare();

    assertThat(Implication.ofUnique(Views.of(store.snapshot()), "A", "id").holds()).isTrue();
    assertThat(Implication.ofUnique(Views.of(store.snapshot()), "A", "shared").holds()).isFalse();
    assertThat(QUERIES.generatedCode().split("new Contenders", -1)).hasLength(1 + ENDINGS.size());
  }

  @Test
  void seesTwoGroupsMerge() {
    compare();
    IntStream.range(1, 40).forEach(node -> repository.call("copy", 0, node));

    compare();
  }

  private void compare() {
    for (int i = 0; i < ENDINGS.size(); i++) {
      List<Object> all = repository.rows("all" + i);
      for (int limit : new int[] {3, 10, 0, 1, 50, 10, 5000}) {
        assertThat(repository.rows("top" + i, limit % 7, limit))
            .isEqualTo(all.stream().skip(limit % 7).limit(limit).toList());
      }
    }
  }

  private static String methods(int i) {
    String query = "MATCH (y:A)<-[:a]-(x), (x)-[:a]->(z) RETURN " + ENDINGS.get(i);
    return "record Row%d(Object id, %slong n) {}"
            .formatted(i, query.contains(" AS s") ? "Object s, " : "")
        + method("List<Row%d> all%<d()".formatted(i), query)
        + method(
            "List<Row%d> top%<d(int skip, int most)".formatted(i),
            query + " OFFSET $skip LIMIT $most");
  }

  private static Graph graph() {
    Dice dice = new Dice(1);
    MemoryGraph.Builder graph = MemoryGraph.builder();
    for (int node = 0; node < NODES; node++) {
      int id = node * 7 % NODES - 100;
      graph.node(node, List.of("A"), Map.of("id", id, "name", "n" + id, "shared", id / 2));
      graph.node(node, List.of(), dice.oneIn(2) ? Map.of("some", dice.between(0, 3)) : Map.of());
      dice.several(1, 3, () -> dice.between(0, NODES - 1))
          .forEach(other -> graph.edge(other, "a", Math.floorMod(id, NODES)));
    }
    return graph.build();
  }
}
