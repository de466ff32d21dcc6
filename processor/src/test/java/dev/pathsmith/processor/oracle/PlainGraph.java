package dev.pathsmith.processor.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A graph as a list of nodes and a list of edges, with no index. An element is either. */
public final class PlainGraph {
  private final List<PlainNode> nodes = new ArrayList<>();
  private final List<PlainEdge> edges = new ArrayList<>();
  private final Map<PlainNode, Set<String>> labels = new HashMap<>();
  private final Map<Object, Map<String, Set<Object>>> properties = new HashMap<>();

  /** The nodes, in the order of their arrival. */
  public List<PlainNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** The edges, in the order of their arrival. */
  public List<PlainEdge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** The node with this key, which is created if it is absent. */
  public PlainNode node(Object key) {
    PlainNode node = new PlainNode(Values.canonical(key));
    if (!nodes.contains(node)) {
      nodes.add(node);
    }
    return node;
  }

  /** Adds an edge, and its ends if they are absent. */
  public void add(PlainEdge edge) {
    node(edge.from().key());
    node(edge.to().key());
    edges.add(edge);
  }

  /** Removes an edge, or a node with its edges. */
  public void remove(Object element) {
    nodes.removeIf(element::equals);
    edges.removeIf(e -> e.equals(element) || (element instanceof PlainNode n && e.touches(n)));
  }

  /** The labels of a node; changes write through. */
  public Set<String> labels(PlainNode node) {
    return labels.computeIfAbsent(node, absent -> new TreeSet<>());
  }

  /** The properties of an element, none of them empty; removals write through. */
  public Map<String, Set<Object>> properties(Object element) {
    return properties.computeIfAbsent(element, absent -> new TreeMap<>());
  }

  /** The values of one property. */
  public Set<Object> values(Object element, String property) {
    return properties(element).getOrDefault(property, Set.of());
  }

  /** Replaces a property by one value, a collection of them, or none. */
  public void set(Object element, String property, @Nullable Object value) {
    Set<Object> values = new LinkedHashSet<>(Values.each(value));
    properties(element).compute(property, (name, old) -> values.isEmpty() ? null : values);
  }

  /** An independent graph with the same elements. */
  public PlainGraph copy() {
    PlainGraph copy = new PlainGraph();
    copy.copyFrom(this, nodes);
    copy.copyFrom(this, edges);
    return copy;
  }

  /** Copies the nodes, edges and paths in a value, with each edge's ends, if they are not here. */
  void copyFrom(PlainGraph source, @Nullable Object value) {
    for (Object one : Values.each(value)) {
      if (one instanceof PlainPath path) {
        copyFrom(source, path.nodes());
        copyFrom(source, path.edges());
      } else if (one instanceof PlainEdge edge && !edges.contains(edge)) {
        copyFrom(source, List.of(edge.from(), edge.to()));
        edges.add(edge);
        properties(edge).putAll(source.properties(edge));
      } else if (one instanceof PlainNode node && !nodes.contains(node)) {
        nodes.add(node);
        labels(node).addAll(source.labels(node));
        properties(node).putAll(source.properties(node));
      }
    }
  }
}
