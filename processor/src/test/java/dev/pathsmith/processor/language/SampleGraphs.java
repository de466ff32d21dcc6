package dev.pathsmith.processor.language;

import dev.pathsmith.MemoryGraph;
import java.util.Map;

/** Graphs on which a search that does not stop would never end. */
final class SampleGraphs {
  private SampleGraphs() {}

  /** Nodes 0 to {@code size - 1}, with an {@code a} edge of 1 km from each to each other. */
  static MemoryGraph.Builder clique(int size) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to) {
          builder.edge(from, "a", to, Map.of("km", 1));
        }
      }
    }
    return builder;
  }

  /** Nodes 0 to {@code edges}, with an {@code a} edge from each to the next. */
  static MemoryGraph.Builder chain(int edges) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    for (int from = 0; from < edges; from++) {
      builder.edge(from, "a", from + 1, Map.of("km", 1));
    }
    return builder;
  }
}
