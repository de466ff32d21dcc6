package dev.pathsmith.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pathsmith.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks the optional arrays of {@link Graph#outgoing} and {@link Graph#incoming}. */
final class OfferedRows {
  private OfferedRows() {}

  static void check(Graph graph) {
    IntStream.range(0, graph.edgeIdLimit())
        .filter(edge -> graph.from(edge) != Graph.NONE)
        .boxed()
        .collect(Collectors.groupingBy(graph::label))
        .forEach(
            (label, edges) -> {
              graph
                  .outgoing(label)
                  .ifPresent(
                      rows ->
                          check("outgoing " + label, graph, rows, edges, graph::from, graph::to));
              graph
                  .incoming(label)
                  .ifPresent(
                      rows ->
                          check("incoming " + label, graph, rows, edges, graph::to, graph::from));
            });
  }

  private static void check(
      String name,
      Graph graph,
      Graph.Rows rows,
      List<Integer> edges,
      IntUnaryOperator near,
      IntUnaryOperator far) {
    int[] offsets = rows.offsets();
    int[] neighbours = rows.neighbours();
    int[] ids = rows.edges();
    assertEquals(graph.nodeIdLimit() + 1, offsets.length, name + ": the number of offsets");
    List<Integer> listed = new ArrayList<>();
    for (int node = 0; node < graph.nodeIdLimit(); node++) {
      for (int at = offsets[node]; at < offsets[node + 1]; at++) {
        int edge = ids == null ? at : ids[at];
        listed.add(edge);
        assertEquals(node, near.applyAsInt(edge), name + ": the row of edge " + edge);
        assertEquals(far.applyAsInt(edge), neighbours[at], name + ": the neighbour at " + at);
        assertTrue(
            at == offsets[node] || neighbours[at - 1] <= neighbours[at],
            name + ": the row of node " + node + " is not sorted");
      }
    }
    Collections.sort(listed);
    assertEquals(edges, listed, name + ": the edges");
  }
}
