package dev.pathsmith.jgrapht;

import static java.util.Objects.requireNonNull;

import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.EventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** The nodes and edges that an importer announced, each with its attributes. */
final class Imported {
  record Link(String from, String to, Map<String, Attribute> attributes) {}

  final Map<String, Map<String, Attribute>> nodes = new LinkedHashMap<>();
  final List<Link> edges = new ArrayList<>();

  static <V, E> Imported by(
      EventDrivenImporter<V, E> importer,
      Function<V, String> id,
      Function<E, V> from,
      Function<E, V> to,
      Reader text) {
    Imported all = new Imported();
    importer.addVertexConsumer(vertex -> all.declare(id.apply(vertex)));
    importer.addVertexAttributeConsumer(
        (at, value) -> put(requireNonNull(all.nodes.get(id.apply(at.getFirst()))), at, value));
    importer.addEdgeConsumer(
        edge ->
            all.edges.add(
                new Link(id.apply(from.apply(edge)), id.apply(to.apply(edge)), new TreeMap<>())));
    // Parallel edges are equal in these events, but attributes always follow their own edge.
    importer.addEdgeAttributeConsumer(
        (at, value) -> put(all.edges.get(all.edges.size() - 1).attributes(), at, value));
    importer.importInput(text);
    return all;
  }

  private void declare(String vertex) {
    if (nodes.put(vertex, new TreeMap<>()) != null) {
      throw new IllegalArgumentException("two nodes have the id " + vertex);
    }
  }

  private static void put(
      Map<String, Attribute> attributes, Pair<?, String> at, @Nullable Attribute value) {
    if (value != null) {
      attributes.put(at.getSecond(), value);
    }
  }
}
