package dev.pathsmith.export;

import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.ValueType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes sure that no two nodes become one when their keys are written as text. */
final class Keys {
  private Keys() {}

  static void checkDistinct(Graph graph) {
    if (graph.nodes().allMatch(node -> ValueType.of(node.key().getClass()).isPresent())) {
      return;
    }
    Set<String> written = new HashSet<>();
    for (Node node : Each.of(graph::nodes)) {
      if (!written.add(Cells.write(List.of(node.key())))) {
        throw new IllegalArgumentException(
            "two keys are both written as '%s'; give %s a toString that tells them apart"
                .formatted(node.key(), node.key().getClass().getSimpleName()));
      }
    }
  }
}
