package dev.pathsmith.processor.repository;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The types of node and edge that a graph is declared to hold.
 *
 * @param nodes the {@code @NodeType} records; their labels differ
 * @param edges the {@code @EdgeType} records; several may share a label
 */
public record Schema(List<JavaType> nodes, List<EdgeType> edges) {
  /** No schema: anything goes. */
  public static final Schema NONE = new Schema(List.of(), List.of());

  /** An {@code @EdgeType} record, and the labels of the nodes that it may join. */
  public record EdgeType(JavaType type, List<String> from, List<String> to) {
    /** The label of these edges. */
    public String label() {
      return type.label();
    }
  }

  /** Whether there is anything to check against. */
  public boolean isPresent() {
    return !nodes.isEmpty();
  }

  /** The node labels. */
  public SortedSet<String> nodeLabels() {
    return nodes.stream().map(JavaType::label).collect(Collectors.toCollection(TreeSet::new));
  }

  /** The edge labels. */
  public SortedSet<String> edgeLabels() {
    return edges.stream().map(EdgeType::label).collect(Collectors.toCollection(TreeSet::new));
  }

  /** The labels of the node types whose {@code @Key} has this name. */
  public List<String> keyedBy(String property) {
    return nodes.stream()
        .filter(
            type -> type.components().stream().anyMatch(c -> c.key() && c.name().equals(property)))
        .map(JavaType::label)
        .toList();
  }
}
