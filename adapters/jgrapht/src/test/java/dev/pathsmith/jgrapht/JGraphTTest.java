package dev.pathsmith.jgrapht;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.load.GraphLoader;
import java.util.List;
import java.util.Map;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class JGraphTTest {
  @Test
  void goesThereAndBack() {
    var roads =
        new DirectedWeightedPseudograph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    List.of("Bern", "Basel", "Chur").forEach(roads::addVertex);
    roads.setEdgeWeight(roads.addEdge("Bern", "Basel"), 98);
    roads.setEdgeWeight(roads.addEdge("Bern", "Basel"), 95);
    roads.addEdge("Bern", "Bern");

    Graph graph = GraphLoader.load(JGraphT.source(roads).edgeLabel(road -> "road"));

    org.jgrapht.Graph<Object, Edge> copy = JGraphT.copyOf(graph, "weight");
    double km = new DijkstraShortestPath<>(copy).getPathWeight("Bern", "Basel");

    assertThat(km).isEqualTo(95);
    assertThat(copy.vertexSet()).containsExactly("Bern", "Basel", "Chur");
    assertThat(copy.edgeSet().stream().map(Edge::label)).containsExactly("road", "road", "road");
  }

  @Test
  void functionsGiveLabelsAndProperties() {
    Graph original = MemoryGraph.builder().edge("a", "r", "bb", Map.of("km", 3)).build();
    Graph graph =
        GraphLoader.load(
            JGraphT.source(JGraphT.copyOf(original))
                .nodeLabels(vertex -> List.of("Word"))
                .nodeProperties(vertex -> Map.of("size", vertex.toString().length()))
                .edgeProperties(Edge::properties)
                .keyPrefix("w:"));
    Edge edge = graph.edges().findFirst().orElseThrow();
    assertThat(edge.properties()).containsExactly("km", 3);
    assertThat(edge.to().key()).isEqualTo("w:bb");
    assertThat(edge.to().labels()).containsExactly("Word");
    assertThat(edge.to().properties()).containsExactly("size", 2);
  }

  @Test
  void aMissingWeightIsNotMadeUp() {
    Graph graph = MemoryGraph.builder().edge("a", "r", "b").build();
    assertThat(assertThrows(IllegalArgumentException.class, () -> JGraphT.copyOf(graph, "km")))
        .hasMessageThat()
        .contains("from a to b is a missing value");
  }
}
