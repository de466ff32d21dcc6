package dev.pathsmith.storage;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A graph in plain collections, to compare stored graphs with. */
final class ReferenceGraph {
  record Content(Set<String> labels, Map<String, Set<Object>> properties) {
    Content copy() {
      return new Content(new HashSet<>(labels), copyOf(properties));
    }
  }

  record Link(Object from, String label, Object to, Map<String, Set<Object>> properties) {
    Link copy() {
      return new Link(from, label, to, copyOf(properties));
    }

    boolean touches(Object key) {
      return from.equals(key) || to.equals(key);
    }
  }

  final Map<Object, Content> nodes = new HashMap<>();

  /** By the edge as it was first read, so a lost identity shows as a difference. */
  final Map<Edge, Link> edges = new HashMap<>();

  static ReferenceGraph read(Graph graph) {
    ReferenceGraph read = new ReferenceGraph();
    for (Node node : graph.nodes().toList()) {
      Content content = new Content(node.labels(), sets(node.properties().keySet(), node::values));
      read.nodes.put(node.key(), content.copy());
    }
    for (Edge edge : graph.edges().toList()) {
      Map<String, Set<Object>> properties = sets(edge.properties().keySet(), edge::values);
      read.edges.put(edge, new Link(edge.from().key(), edge.label(), edge.to().key(), properties));
    }
    return read;
  }

  ReferenceGraph copy() {
    ReferenceGraph copy = new ReferenceGraph();
    nodes.forEach((key, content) -> copy.nodes.put(key, content.copy()));
    edges.forEach((edge, link) -> copy.edges.put(edge, link.copy()));
    return copy;
  }

  Content node(Object key) {
    return nodes.computeIfAbsent(key, unused -> new Content(new HashSet<>(), new HashMap<>()));
  }

  private static Map<String, Set<Object>> copyOf(Map<String, Set<Object>> properties) {
    return sets(properties.keySet(), properties::get);
  }

  private static Map<String, Set<Object>> sets(
      Set<String> names, Function<String, Set<Object>> values) {
    Map<String, Set<Object>> sets = new HashMap<>();
    names.forEach(name -> sets.put(name, new HashSet<>(values.apply(name))));
    return sets;
  }
}
