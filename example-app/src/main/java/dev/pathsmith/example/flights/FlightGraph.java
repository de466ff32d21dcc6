package dev.pathsmith.example.flights;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.List;
import java.util.Map;

/** Builds the graph of flights. */
final class FlightGraph {
  /** From Cruz, Mendelzon and Wood, "A graphical query language supporting recursion", 1987. */
  static final List<Route> PAPER =
      List.of(
          new Route("AC", "Tor", "Van"),
          new Route("AA", "Tor", "Bos"),
          new Route("AC", "Tor", "Bos"),
          new Route("AC", "Tor", "NY"),
          new Route("AC", "Van", "Tor"),
          new Route("AA", "Bos", "NY"),
          new Route("AA", "NY", "LA"),
          new Route("AC", "LA", "Tor"),
          new Route("AA", "LA", "SF"),
          new Route("AA", "SF", "NY"));

  private FlightGraph() {}

  static Graph of(List<Route> routes, Map<String, Position> positions) {
    var graph = MemoryGraph.builder();
    for (Route route : routes) {
      Position from = positions.get(route.from());
      Position to = positions.get(route.to());
      Map<String, ?> properties =
          from == null || to == null
              ? Map.of("airline", route.airline())
              : Map.of("airline", route.airline(), "km", from.kmTo(to));
      graph.node(route.from(), "Airport").node(route.to(), "Airport");
      graph.edge(route.from(), "flight", route.to(), properties);
    }
    return graph.build();
  }
}
