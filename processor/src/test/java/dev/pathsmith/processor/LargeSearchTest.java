package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryLimitException;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The paths that only large graphs take: sorted frontiers, threads and components. */
class LargeSearchTest {
  private static final List<String> PATHS =
      List.of("a+", "(a/b)+/a?", "(a|^b)*", "(a/@Even)+/b", "a{30}/a*");
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          IntStream.range(0, PATHS.size())
              .mapToObj(LargeSearchTest::methods)
              .toArray(String[]::new));

  private static String methods(int i) {
    String link = "-[" + PATHS.get(i) + "]->(y) RETURN ";
    return method("List<Integer> ends" + i + "(int x)", "MATCH ($x)" + link + "y")
        + method("Stream<Integer> lazyEnds" + i + "(int x)", "MATCH ($x)" + link + "y")
        + method("long pairs" + i + "()", "MATCH (x)" + link + "count(*)");
  }

  @Test
  void threadsAndSortedFrontiersFindWhatALazySearchFinds() {
    Graph graph = random(60_000, 4, false);
    Instance alone = QUERIES.on(graph);
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          ForkJoinPool.commonPool().execute(task);
        };
    Instance shared = QUERIES.on(graph, QueryLimits.none().withExecutor(counting, 3));
    for (int i = 0; i < PATHS.size(); i++) {
      for (int start = 0; start < 3; start++) {
        List<Object> expected = sorted(alone.rows("lazyEnds" + i, start));
        assertThat(sorted(alone.rows("ends" + i, start))).isEqualTo(expected);
        assertThat(sorted(shared.rows("ends" + i, start))).isEqualTo(expected);
      }
    }
    assertThat(tasks.get()).isGreaterThan(0);
  }

  @Test
  void pairsCountedOnComponentsAreThoseOfSingleSearches() {
    for (Graph graph :
        List.of(random(700, 2, false), random(700, 3, false), random(1500, 5, true))) {
      Instance alone = QUERIES.on(graph);
      Instance shared =
          QUERIES.on(graph, QueryLimits.none().withExecutor(ForkJoinPool.commonPool(), 2));
      for (int i = 0; i < PATHS.size(); i++) {
        String ends = "ends" + i;
        long expected =
            IntStream.range(0, graph.nodeIdLimit())
                .mapToLong(x -> alone.rows(ends, x).size())
                .sum();
        assertThat(alone.call("pairs" + i)).isEqualTo(expected);
        assertThat(shared.call("pairs" + i)).isEqualTo(expected);
      }
    }
  }

  @Test
  void anExecutorThatRefusesOrNeverRunsCostsOnlyTheGain() {
    Graph graph = random(60_000, 4, false);
    List<Object> expected = sorted(QUERIES.on(graph).rows("ends2", 0));
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.of(refusing, task -> {})) {
      assertThat(
              sorted(
                  QUERIES.on(graph, QueryLimits.none().withExecutor(executor, 2)).rows("ends2", 0)))
          .isEqualTo(expected);
    }
  }

  @Test
  void anInterruptEndsASharedSearchAndLeavesItUsable() {
    Graph graph = random(60_000, 4, false);
    AtomicBoolean first = new AtomicBoolean(true);
    Executor interrupting =
        task -> {
          if (first.getAndSet(false)) {
            Thread.currentThread().interrupt();
          }
          ForkJoinPool.commonPool().execute(task);
        };
    Instance shared = QUERIES.on(graph, QueryLimits.none().withExecutor(interrupting, 2));

    assertThrows(QueryLimitException.class, () -> shared.rows("ends2", 0));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(sorted(shared.rows("ends2", 1)))
        .isEqualTo(sorted(QUERIES.on(graph).rows("ends2", 1)));
  }

  @Test
  void aChangedSnapshotGivesTheSameEndsBeforeAndAfterItsRowsAreCopied() {
    GraphStore store = GraphStore.of(random(60_000, 4, false));
    Random random = new Random(5);
    store.update(
        batch -> {
          for (int i = 0; i < 1500; i++) {
            batch.edge(random.nextInt(60_100), i % 3 == 0 ? "b" : "a", random.nextInt(60_100));
          }
        });
    store.update(batch -> IntStream.range(100, 200).forEach(batch::deleteNode));
    Graph snapshot = store.snapshot();
    Instance changed = QUERIES.on(snapshot);
    Instance fresh = QUERIES.on(MemoryGraph.copyOf(snapshot));
    for (int round = 0; round < 6; round++) {
      for (String ends : List.of("ends0", "ends1", "ends2")) {
        assertThat(sorted(changed.rows(ends, round))).isEqualTo(sorted(fresh.rows(ends, round)));
      }
    }
  }

  private static Graph random(int nodes, int edgesPerNode, boolean acyclic) {
    Random random = new Random(nodes + edgesPerNode);
    MemoryGraph.Builder builder = MemoryGraph.builder();
    IntStream.range(0, nodes).forEach(node -> builder.node(node, node % 2 == 0 ? "Even" : "Odd"));
    for (int i = 0; i < nodes * edgesPerNode; i++) {
      int from = random.nextInt(nodes);
      int to = acyclic ? from + 1 + random.nextInt(40) : random.nextInt(nodes);
      if (to < nodes) {
        builder.edge(from, random.nextInt(3) == 0 ? "b" : "a", to);
      }
    }
    return builder.build();
  }

  private static List<Object> sorted(List<Object> keys) {
    return keys.stream().sorted().toList();
  }
}
