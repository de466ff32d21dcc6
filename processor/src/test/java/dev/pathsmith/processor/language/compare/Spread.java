package dev.pathsmith.processor.language.compare;

import dev.pathsmith.Graph;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a user might implement it, with no indexes and with wide holes between its node ids.
 * Searches then use the sparse tables that they keep for large graphs.
 */
record Spread(Graph dense) implements Graph {
  private static final int ID_RANGE = 10_000;

  @Override
  public int nodeIdLimit() {
    return ID_RANGE;
  }

  @Override
  public @Nullable Object key(int node) {
    return node % gap() == 0 && node / gap() < dense.nodeIdLimit() ? dense.key(node / gap()) : null;
  }

  @Override
  public int find(Object key) {
    int node = dense.find(key);
    return node == NONE ? NONE : node * gap();
  }

  @Override
  public Set<String> labels(int node) {
    return dense.labels(node / gap());
  }

  @Override
  public Map<String, Object> nodeProperties(int node) {
    return dense.nodeProperties(node / gap());
  }

  @Override
  public int edgeIdLimit() {
    return dense.edgeIdLimit();
  }

  @Override
  public int from(int edge) {
    return dense.from(edge) * gap();
  }

  @Override
  public int to(int edge) {
    return dense.to(edge) * gap();
  }

  @Override
  public String label(int edge) {
    return dense.label(edge);
  }

  @Override
  public Map<String, Object> edgeProperties(int edge) {
    return dense.edgeProperties(edge);
  }

  private int gap() {
    return ID_RANGE / (dense.nodeIdLimit() + 1);
  }
}
