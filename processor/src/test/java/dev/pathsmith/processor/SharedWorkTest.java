package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Queries whose many searches share their work give what separate searches give. */
class SharedWorkTest {
  private static final int NODES = 300;
  private static final List<String> PATHS = List.of("a+", "(a/b?)+", "a*/b/^a", "(a|b){3,}");
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          IntStream.range(0, PATHS.size())
              .mapToObj(SharedWorkTest::methods)
              .toArray(String[]::new));

  private static String methods(int i) {
    String link = "-[" + PATHS.get(i) + "]->";
    return method("List<Integer> ends" + i + "(int x)", "MATCH ($x)" + link + "(y) RETURN y")
        + method(
            "List<Integer> ofAll" + i + "(Set<Integer> xs)", "MATCH ($xs)" + link + "(y) RETURN y")
        + method(
            "Stream<Integer> lazilyOfAll" + i + "(Set<Integer> xs)",
            "MATCH ($xs)" + link + "(y) RETURN y")
        + method("List<Integer> onCycles" + i + "()", "MATCH (x)" + link + "(x) RETURN x")
        + method(
            "List<Integer> notTo" + i + "(int y)",
            "MATCH (x), { (x)" + link + "($y) } [0] RETURN x")
        + method(
            "List<Integer> notFrom" + i + "(int x)",
            "MATCH (y), { ($x)" + link + "(y) } [0] RETURN y");
  }

  @Test
  void onRandomGraphs() {
    Random random = new Random(7);
    for (int round = 0; round < 8; round++) {
      Instance queries = QUERIES.on(mostlyAcyclic(random));
      for (int i = 0; i < PATHS.size(); i++) {
        String ends = "ends" + i;
        List<List<Object>> from =
            IntStream.range(0, NODES).mapToObj(x -> queries.rows(ends, x)).toList();
        int one = random.nextInt(NODES);
        Set<Integer> starts = random.ints(20, 0, NODES).boxed().collect(Collectors.toSet());
        List<Integer> ofAll = where(y -> starts.stream().anyMatch(x -> from.get(x).contains(y)));

        assertThat(queries.rows("ofAll" + i, starts)).containsExactlyElementsIn(ofAll);
        assertThat(queries.rows("lazilyOfAll" + i, starts)).containsExactlyElementsIn(ofAll);
        assertThat(queries.rows("onCycles" + i))
            .containsExactlyElementsIn(where(x -> from.get(x).contains(x)));
        assertThat(queries.rows("notTo" + i, one))
            .containsExactlyElementsIn(where(x -> !from.get(x).contains(one)));
        assertThat(queries.rows("notFrom" + i, one))
            .containsExactlyElementsIn(where(y -> !from.get(one).contains(y)));
      }
    }
  }

  /** Separate searches would take a hundred billion steps here. */
  @Test
  void onALongChain() {
    int length = 500_000;
    MemoryGraph.Builder chain = MemoryGraph.builder().edge(11, "a", 10);
    IntStream.range(0, length).forEach(i -> chain.edge(i, "a", i + 1));
    Instance queries = QUERIES.on(chain.build());

    assertThat(
            queries.rows("ofAll0", IntStream.range(0, length).boxed().collect(Collectors.toSet())))
        .hasSize(length);
    assertThat(queries.rows("onCycles0")).containsExactly(10, 11);
    assertThat(queries.rows("notTo0", length / 2)).hasSize(length / 2 + 1);
  }

  private static List<Integer> where(IntPredicate test) {
    return IntStream.range(0, NODES).filter(test).boxed().toList();
  }

  private static Graph mostlyAcyclic(Random random) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    IntStream.range(0, NODES).forEach(builder::node);
    for (int i = 0; i < 3 * NODES; i++) {
      int from = random.nextInt(NODES);
      int to = from + (random.nextInt(15) == 0 ? -random.nextInt(8) : 1 + random.nextInt(5));
      builder.edge(from, random.nextInt(4) == 0 ? "b" : "a", Math.max(0, Math.min(NODES - 1, to)));
    }
    return builder.build();
  }
}
