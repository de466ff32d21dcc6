package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

class MemoryGraphTest extends GraphContract {
  /** Adds everything backwards, so that the ids differ from the sample's. */
  @Override
  protected Graph copyOf(Graph sample) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    backwards(sample.nodes()).forEach(n -> builder.node(n.key(), n.labels(), n.properties()));
    backwards(sample.edges())
        .forEach(e -> builder.edge(e.from().key(), e.label(), e.to().key(), e.properties()));
    return builder.build();
  }

  private static <T> List<T> backwards(Stream<T> elements) {
    List<T> list = new ArrayList<>(elements.toList());
    Collections.reverse(list);
    return list;
  }
}
