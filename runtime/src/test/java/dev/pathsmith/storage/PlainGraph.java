package dev.pathsmith.storage;

import dev.pathsmith.Graph;
import java.util.Map;
import java.util.Set;

/** Another graph through the abstract methods alone, as if a user had implemented it. */
class PlainGraph implements Graph {
  private final Graph source;

  PlainGraph(Graph source) {
    this.source = source;
  }

  @Override
  public int nodeIdLimit() {
    return source.nodeIdLimit();
  }

  @Override
  public Object key(int node) {
    return source.key(node);
  }

  @Override
  public int find(Object key) {
    return source.find(key);
  }

  @Override
  public Set<String> labels(int node) {
    return source.labels(node);
  }

  @Override
  public Map<String, Object> nodeProperties(int node) {
    return source.nodeProperties(node);
  }

  @Override
  public int edgeIdLimit() {
    return source.edgeIdLimit();
  }

  @Override
  public int from(int edge) {
    return source.from(edge);
  }

  @Override
  public int to(int edge) {
    return source.to(edge);
  }

  @Override
  public String label(int edge) {
    return String.valueOf(source.label(edge).toCharArray());
  }

  @Override
  public Map<String, Object> edgeProperties(int edge) {
    return source.edgeProperties(edge);
  }
}
