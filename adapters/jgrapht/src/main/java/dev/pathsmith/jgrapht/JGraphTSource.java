package dev.pathsmith.jgrapht;

import static java.util.Objects.requireNonNull;

import dev.pathsmith.load.Source;
import dev.pathsmith.load.spi.Sink;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A JGraphT graph to load. A weight becomes the property {@code weight}. An undirected edge becomes
 * one edge, which {@code (a)-[edge]-(b)} follows both ways.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public final class JGraphTSource<V, E> extends Source {
  private final org.jgrapht.Graph<V, E> graph;
  private Function<? super V, ? extends Collection<String>> nodeLabels = vertex -> List.of();
  private Function<? super V, ? extends Map<String, ?>> nodeProperties = vertex -> Map.of();
  private Function<? super E, String> edgeLabel = edge -> Sink.DEFAULT_LABEL;
  private Function<? super E, ? extends Map<String, ?>> edgeProperties = edge -> Map.of();

  JGraphTSource(org.jgrapht.Graph<V, E> graph) {
    this.graph = requireNonNull(graph, "graph");
  }

  /** Gives each node its labels. */
  public JGraphTSource<V, E> nodeLabels(Function<? super V, ? extends Collection<String>> labels) {
    nodeLabels = labels;
    return this;
  }

  /** Gives each node its properties. */
  public JGraphTSource<V, E> nodeProperties(Function<? super V, ? extends Map<String, ?>> values) {
    nodeProperties = values;
    return this;
  }

  /** Gives each edge its label, by default {@code edge}. */
  public JGraphTSource<V, E> edgeLabel(Function<? super E, String> label) {
    edgeLabel = label;
    return this;
  }

  /** Gives each edge its properties. */
  public JGraphTSource<V, E> edgeProperties(Function<? super E, ? extends Map<String, ?>> values) {
    edgeProperties = values;
    return this;
  }

  @Override
  protected String name() {
    return "JGraphT graph";
  }

  @Override
  protected void read(Sink sink) {
    for (V vertex : graph.vertexSet()) {
      sink.node(vertex, nodeLabels.apply(vertex), nodeProperties.apply(vertex));
    }
    boolean weighted = graph.getType().isWeighted();
    for (E edge : graph.edgeSet()) {
      Map<String, Object> properties = new LinkedHashMap<>(edgeProperties.apply(edge));
      if (weighted) {
        properties.putIfAbsent("weight", graph.getEdgeWeight(edge));
      }
      sink.edge(
          graph.getEdgeSource(edge), edgeLabel.apply(edge), graph.getEdgeTarget(edge), properties);
    }
  }
}
