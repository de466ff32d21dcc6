package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Searches change their ways once they are large: they sort their frontiers, share them between
 * threads, and count pairs on components. Brute force cannot go that far, so these are compared
 * with plain operations on sets of nodes.
 */
class LargeGraphsTest {
  private record Path(String text, BiFunction<Edges, BitSet, BitSet> ends) {}

  /** Random edges, as the targets of each node. */
  private record Edges(List<List<Integer>> a, List<List<Integer>> b) {
    static Edges draw(Dice dice, int nodes, int mostTargets) {
      Supplier<List<Integer>> targets =
          () -> dice.several(0, mostTargets, () -> dice.between(0, nodes - 1));
      return new Edges(dice.several(nodes, nodes, targets), dice.several(nodes, nodes, targets));
    }

    Graph graph() {
      MemoryGraph.Builder builder = MemoryGraph.builder();
      for (int from = 0; from < a.size(); from++) {
        builder.node(from);
        for (int to : a.get(from)) {
          builder.edge(from, "a", to);
        }
        for (int to : b.get(from)) {
          builder.edge(from, "b", to);
        }
      }
      return builder.build();
    }

    BitSet overA(BitSet nodes) {
      return step(a, nodes);
    }

    BitSet overB(BitSet nodes) {
      return step(b, nodes);
    }

    private static BitSet step(List<List<Integer>> targets, BitSet nodes) {
      BitSet next = new BitSet();
      nodes.stream().forEach(node -> targets.get(node).forEach(next::set));
      return next;
    }
  }

  private static final List<Path> PATHS =
      List.of(
          new Path("a+", (g, from) -> star(g::overA, g.overA(from))),
          new Path("a*/b", (g, from) -> g.overB(star(g::overA, from))),
          new Path("(a/b)*", (g, from) -> star(s -> g.overB(g.overA(s)), from)),
          new Path("a*/b*", (g, from) -> star(g::overB, star(g::overA, from))),
          new Path(
              "a*/b{40}",
              (g, from) ->
                  Stream.iterate(star(g::overA, from), g::overB)
                      .skip(40)
                      .findFirst()
                      .orElseThrow()));
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          IntStream.range(0, PATHS.size())
              .mapToObj(LargeGraphsTest::methods)
              .toArray(String[]::new));

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void searchesFromOneNode(int threads) {
    Dice dice = new Dice(threads);
    Edges edges = Edges.draw(dice, 40_000, 6);
    Instance repository = QUERIES.on(edges.graph(), limits(threads));
    for (int i = 0; i < PATHS.size(); i++) {
      for (int start : dice.several(2, 2, () -> dice.between(0, 39_999))) {
        BitSet expected = ends(i, edges, start);
        List<Object> rows = repository.rows("list" + i, start);
        assertThat(bits(rows)).isEqualTo(expected);
        assertThat(rows.size()).isEqualTo(expected.cardinality());
        assertThat(bits(repository.rows("stream" + i, start))).isEqualTo(expected);
        for (int end : List.of(Math.max(0, expected.nextSetBit(100)), expected.nextClearBit(100))) {
          assertThat(repository.call("joins" + i, start, end)).isEqualTo(expected.get(end));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void countsOfAllPairs(int threads) {
    Edges edges = Edges.draw(new Dice(threads), 1_100, 3);
    Instance repository = QUERIES.on(edges.graph(), limits(threads));
    for (int i = 0; i < PATHS.size(); i++) {
      long pairs = 0;
      for (int start = 0; start < edges.a().size(); start++) {
        pairs += ends(i, edges, start).cardinality();
      }
      assertWithMessage(PATHS.get(i).text()).that(repository.call("pairs" + i)).isEqualTo(pairs);
    }
  }

  private static QueryLimits limits(int threads) {
    return QueryLimits.none().withExecutor(task -> new Thread(task).start(), threads);
  }

  private static String methods(int i) {
    String link = "-[" + PATHS.get(i).text() + "]->";
    return method("List<Integer> list" + i + "(int s)", "MATCH ($s)" + link + "(y) RETURN y")
        + method("Stream<Integer> stream" + i + "(int s)", "MATCH ($s)" + link + "(y) RETURN y")
        + method("boolean joins" + i + "(int s, int t)", "MATCH ($s)" + link + "($t)")
        + method("long pairs" + i + "()", "MATCH (x)" + link + "(y) RETURN count(*)");
  }

  private static BitSet ends(int path, Edges edges, int start) {
    return PATHS.get(path).ends().apply(edges, bits(List.of(start)));
  }

  private static BitSet bits(List<Object> nodes) {
    BitSet bits = new BitSet();
    nodes.forEach(node -> bits.set((Integer) node));
    return bits;
  }

  private static BitSet star(UnaryOperator<BitSet> step, BitSet from) {
    BitSet all = new BitSet();
    for (BitSet fresh = from; !fresh.isEmpty(); fresh.andNot(all)) {
      all.or(fresh);
      fresh = step.apply(fresh);
    }
    return all;
  }
}
