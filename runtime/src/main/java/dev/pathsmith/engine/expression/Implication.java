package dev.pathsmith.engine.expression;

import dev.pathsmith.storage.collect.IntPair;
import dev.pathsmith.storage.collect.PaidIndex;
import dev.pathsmith.storage.value.Values;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.NodeLabel;
import dev.pathsmith.storage.view.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fact that spares a query some tests, such as one that a schema implies. A graph can break its
 * schema, so this is first checked on the whole graph, once the tests have paid for that.
 */
public final class Implication {
  /** How many tests pay together. */
  private static final int BATCH = 256;

  /** With more values of one hash, a property is not taken to be unique. */
  private static final int MOST_COLLISIONS = 32;

  private final Proof proof;
  private final @Nullable PaidIndex<Boolean> outcome;
  private boolean isProved;
  private int unpaid;

  /**
   * The check of one graph.
   *
   * @param parts all that it reads
   */
  private record Proof(List<Object> parts, long price, BooleanSupplier check) {
    Proof(Stream<Object> parts, long price, BooleanSupplier check) {
      this(parts.toList(), price, check);
    }
  }

  /** What a flat graph keeps. */
  private record Kept(PaidIndex<Boolean> outcome) {}

  private Implication(GraphView graph, Object key, Function<GraphView, Proof> proofOf) {
    Statistics statistics = graph.statistics();
    proof = proofOf.apply(graph);
    // A changed graph has other objects for just what has changed.
    outcome =
        proof.parts().equals(proofOf.apply(statistics.flat()).parts())
            ? statistics.figure(key, Kept.class, flat -> new Kept(new PaidIndex<>())).outcome()
            : null;
    isProved = outcome != null && Boolean.TRUE.equals(outcome.get());
  }

  /** That these steps lead only to nodes with a label. */
  public static Implication ofEnds(GraphView graph, String label, HopType... steps) {
    List<HopType> hops = List.of(steps);
    return new Implication(
        graph, List.of("ends", label, hops), each -> endsProof(each, label, hops));
  }

  /** That every node with a label has a property. */
  public static Implication ofNodes(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("nodes", label, property), each -> nodesProof(each, label, property));
  }

  /** That every edge with a label has a property. */
  public static Implication ofEdges(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("edges", label, property), each -> edgesProof(each, label, property));
  }

  /** That no two nodes with a label have the same value of a property. */
  public static Implication ofUnique(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("unique", label, property), each -> uniqueProof(each, label, property));
  }

  /**
   * That a step leads from no node to two. It spares a whole pattern, and so is checked at once.
   */
  public static Implication ofSingle(GraphView graph, HopType step) {
    Implication single =
        new Implication(graph, List.of("single", step), each -> singleProof(each, step));
    single.spares(BATCH);
    return single;
  }

  /** Whether it is known to hold. If not, the caller makes one test. */
  public boolean holds() {
    return isProved || spares(1);
  }

  /** Whether it is known to hold. If not, the caller makes so many tests. */
  public boolean spares(int tests) {
    if (!isProved && outcome != null && (unpaid += tests) >= BATCH) {
      outcome.pay(unpaid, proof.price(), proof.check()::getAsBoolean);
      unpaid = 0;
      isProved = Boolean.TRUE.equals(outcome.get());
    }
    return isProved;
  }

  private static Proof endsProof(GraphView graph, String label, List<HopType> steps) {
    List<Adjacency> sides = steps.stream().flatMap(step -> Stream.of(step.sides(graph))).toList();
    NodeLabel nodes = graph.nodeLabel(label);
    int limit = graph.nodeIdLimit();
    return new Proof(
        Stream.concat(sides.stream(), Stream.of(nodes)),
        sides.stream().mapToLong(rows -> (long) limit + rows.edgeCount()).sum(),
        () ->
            sides.stream()
                .allMatch(
                    rows ->
                        IntStream.range(0, limit)
                            .allMatch(
                                node ->
                                    Arrays.stream(
                                            rows.neighbours(node), rows.begin(node), rows.end(node))
                                        .allMatch(nodes::has))));
  }

  private static Proof nodesProof(GraphView graph, String label, String property) {
    NodeLabel nodes = graph.nodeLabel(label);
    Column column = graph.nodeColumn(property);
    return new Proof(
        Stream.of(nodes, column),
        nodes.count(),
        () -> IntStream.of(nodes.all()).allMatch(column::has));
  }

  private static Proof uniqueProof(GraphView graph, String label, String property) {
    NodeLabel nodes = graph.nodeLabel(label);
    Column column = graph.nodeColumn(property);
    return new Proof(Stream.of(nodes, column), nodes.count(), () -> allDiffer(nodes.all(), column));
  }

  /** Sorting by hash takes far less memory than a set of the values would. */
  private static boolean allDiffer(int[] nodes, Column column) {
    long[] byHash =
        IntStream.of(nodes)
            .mapToLong(node -> IntPair.of(node, Values.hash(column.get(node))))
            .sorted()
            .toArray();
    for (int i = 1; i < byHash.length; i++) {
      for (int j = i - 1; j >= 0 && IntPair.second(byHash[j]) == IntPair.second(byHash[i]); j--) {
        if (i - j > MOST_COLLISIONS
            || Values.same(
                column.get(IntPair.first(byHash[i])), column.get(IntPair.first(byHash[j])))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Proof singleProof(GraphView graph, HopType step) {
    return new Proof(
        Stream.of((Object[]) step.sides(graph)),
        0,
        () -> graph.statistics().profile(step).crowding() == 1);
  }

  private static Proof edgesProof(GraphView graph, String label, String property) {
    Adjacency rows = graph.out(label);
    Column column = graph.edgeColumn(property);
    int limit = graph.nodeIdLimit();
    return new Proof(
        Stream.of(rows, column),
        (long) limit + rows.edgeCount(),
        () ->
            IntStream.range(0, limit)
                .allMatch(
                    node ->
                        IntStream.range(rows.begin(node), rows.end(node))
                            .allMatch(at -> column.has(rows.edge(node, at)))));
  }
}
