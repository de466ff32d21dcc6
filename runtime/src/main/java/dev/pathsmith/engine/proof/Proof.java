package dev.pathsmith.engine.proof;

import dev.pathsmith.storage.collect.IntPair;
import dev.pathsmith.storage.value.Values;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.NodeLabel;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a fact is checked on one graph.
 *
 * @param parts all of the graph that it reads
 * @param price about how many tests take as long
 */
record Proof(List<Object> parts, long price, BooleanSupplier check) {
  /** With more values of one hash, a property is not taken to be unique. */
  private static final int MOST_COLLISIONS = 32;

  static Proof ofEnds(GraphView graph, String label, List<HopType> steps) {
    List<Adjacency> sides = steps.stream().flatMap(step -> Stream.of(step.sides(graph))).toList();
    NodeLabel nodes = graph.nodeLabel(label);
    return new Proof(
        List.of(sides, nodes),
        sides.stream().mapToLong(rows -> priceOf(graph, rows)).sum(),
        () ->
            sides.stream()
                .allMatch(
                    rows ->
                        allEdges(graph, rows, (node, at) -> nodes.has(rows.neighbours(node)[at]))));
  }

  static Proof ofNodes(GraphView graph, String label, String property) {
    NodeLabel nodes = graph.nodeLabel(label);
    Column column = graph.nodeColumn(property);
    return new Proof(
        List.of(nodes, column),
        nodes.count(),
        () -> IntStream.of(nodes.all()).allMatch(column::has));
  }

  static Proof ofEdges(GraphView graph, String label, String property) {
    Adjacency rows = graph.out(label);
    Column column = graph.edgeColumn(property);
    return new Proof(
        List.of(rows, column),
        priceOf(graph, rows),
        () -> allEdges(graph, rows, (node, at) -> column.has(rows.edge(node, at))));
  }

  static Proof ofUnique(GraphView graph, String label, String property) {
    NodeLabel nodes = graph.nodeLabel(label);
    Column column = graph.nodeColumn(property);
    return new Proof(List.of(nodes, column), nodes.count(), () -> allDiffer(nodes.all(), column));
  }

  static Proof ofSingle(GraphView graph, HopType step) {
    return new Proof(
        List.of((Object[]) step.sides(graph)),
        0,
        () -> graph.statistics().profile(step).crowding() == 1);
  }

  private interface EdgeTest {
    boolean passes(int node, int position);
  }

  private static long priceOf(GraphView graph, Adjacency rows) {
    return (long) graph.nodeIdLimit() + rows.edgeCount();
  }

  private static boolean allEdges(GraphView graph, Adjacency rows, EdgeTest test) {
    for (int node = 0; node < graph.nodeIdLimit(); node++) {
      for (int at = rows.begin(node), end = rows.end(node); at < end; at++) {
        if (!test.passes(node, at)) {
          return false;
        }
      }
    }
    return true;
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
}
