package app;

import dev.pathsmith.EdgeType;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;
import dev.pathsmith.Query;
import java.util.List;

@GraphRepository(schema = {Flights.Airport.class, Flights.Flight.class})
public interface Flights {
  @NodeType
  record Airport(@Key String code) {}

  @EdgeType(from = Airport.class, to = Airport.class)
  record Flight(int km) {}

  @Query("MATCH ($from)-[flight(km < 1000)+]->(to) RETURN to")
  List<Airport> byShortHops(String from);

  @Query("MATCH (airport = $code) DETACH DELETE airport")
  void close(String code);
}
