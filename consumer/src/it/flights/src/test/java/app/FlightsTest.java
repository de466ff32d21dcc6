package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import app.Flights.Airport;
import app.Flights.Flight;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlightsTest {
  @Test
  void runsOnTheModulePath() {
    assertEquals("dev.pathsmith", Graph.class.getModule().getName());
    Graph graph =
        FlightsSchema.loader()
            .edge(new Airport("YYZ"), new Flight(717), new Airport("BOS"))
            .edge(new Airport("BOS"), new Flight(5240), new Airport("LHR"))
            .build();
    Flights flights = new FlightsImpl(GraphStore.of(graph));
    assertEquals(List.of(new Airport("BOS")), flights.byShortHops("YYZ"));
    flights.close("BOS");
    assertEquals(List.of(), flights.byShortHops("YYZ"));
  }
}
