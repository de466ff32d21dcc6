package dev.pathsmith.processor.language.compare;

import com.google.common.collect.Iterables;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.oracle.Oracle;
import dev.pathsmith.processor.oracle.PlainEdge;
import dev.pathsmith.processor.oracle.PlainGraph;
import dev.pathsmith.processor.oracle.PlainNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Loads a plain graph into the runtime's graphs. */
public final class Loader {
  private static final String DOOMED = "doomed";

  private Loader() {}

  /** The graph that inserting these chains gives. */
  public static MemoryGraph memory(String chains) {
    return memory(Oracle.graph(chains));
  }

  /** A graph built in one go. */
  public static MemoryGraph memory(PlainGraph graph) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    graph.nodes().forEach(n -> builder.node(n.key(), graph.labels(n), properties(graph, n)));
    graph
        .edges()
        .forEach(e -> builder.edge(e.from().key(), e.label(), e.to().key(), properties(graph, e)));
    return builder.build();
  }

  /**
   * Makes the store hold the graph, by way of another one and updates, so that it has holes in its
   * ids and changes laid over its rows and columns.
   */
  static void byUpdates(PlainGraph graph, GraphStore store, Dice dice) {
    PlainGraph start = graph.copy();
    List<PlainNode> late = graph.nodes().stream().filter(node -> dice.oneIn(5)).toList();
    late.forEach(start::remove);
    graph.edges().stream().filter(edge -> dice.oneIn(4)).forEach(start::remove);
    List<PlainNode> altered = dice.some(start.nodes());
    for (PlainNode node : altered) {
      start.labels(node).add("A");
      start.labels(node).remove("B");
      start.set(node, "v", 1L);
    }
    start.node(DOOMED);
    List<PlainEdge> wrong =
        dice.several(
            0,
            3,
            () ->
                PlainEdge.fresh(
                    dice.pick(start.nodes()), dice.pick("a", "b"), dice.pick(start.nodes())));
    wrong.forEach(start::add);
    store.replace(memory(start));
    store.update(
        batch -> {
          batch.deleteNode(DOOMED);
          wrong.forEach(
              edge -> batch.deleteEdges(edge.from().key(), edge.label(), edge.to().key()));
          altered.forEach(
              node ->
                  batch
                      .removeLabel(node.key(), "A")
                      .node(node.key(), Set.of(), Map.of("v", Set.of())));
        });
    store.update(
        batch -> {
          for (PlainNode node : Iterables.concat(late, altered)) {
            batch.node(node.key(), graph.labels(node), properties(graph, node));
          }
          for (PlainEdge edge : graph.edges()) {
            if (!start.edges().contains(edge)
                || wrong.stream().anyMatch(other -> parallel(edge, other))) {
              batch.edge(edge.from().key(), edge.label(), edge.to().key(), properties(graph, edge));
            }
          }
        });
  }

  private static boolean parallel(PlainEdge a, PlainEdge b) {
    return a.from().equals(b.from()) && a.label().equals(b.label()) && a.to().equals(b.to());
  }

  /**
   * Nodes hold their mixed numbers as doubles and edges their {@code w} as an int: all are equal by
   * value.
   */
  private static Map<String, Object> properties(PlainGraph graph, Object element) {
    Map<String, Object> properties = new HashMap<>();
    graph
        .properties(element)
        .forEach(
            (name, values) -> {
              List<Object> typed =
                  values.stream().map(value -> typed(element, name, value)).toList();
              properties.put(name, typed.size() == 1 ? typed.get(0) : typed);
            });
    return properties;
  }

  private static Object typed(Object element, String property, Object value) {
    if (value instanceof Long number && property.equals("w")) {
      return Math.toIntExact(number);
    }
    if (value instanceof Long number && property.equals("m") && element instanceof PlainNode) {
      return number.doubleValue();
    }
    return value;
  }
}
