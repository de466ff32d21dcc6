package dev.pathsmith.example.flights;

import dev.pathsmith.EdgeType;
import dev.pathsmith.GraphPath;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;
import dev.pathsmith.Query;
import java.util.List;
import java.util.Optional;

/** Questions about airline routes. */
@GraphRepository(schema = {Flights.Airport.class, Flights.Flight.class})
public interface Flights {
  /** An airport, known by its code. */
  @NodeType
  record Airport(@Key String code) {}

  /** A direct flight. Its distance is known if both airports have coordinates. */
  @EdgeType(from = Airport.class, to = Airport.class)
  record Flight(String airline, Optional<Long> km) {}

  /** An airport that one airline alone can take you to. */
  record Reach(String airport, String airline) {}

  /** Two airlines for one trip; the same twice where one is enough. */
  record Airlines(String first, String second) {}

  /** A route with its length in kilometres. */
  record Journey(GraphPath route, long km) {}

  /** Whether any flight starts or ends at an airport. */
  @Query("MATCH ($code:Airport)")
  boolean serves(String code);

  /** Every airport that some series of flights leads to. */
  @Query("MATCH ($from)-[flight+]->(airport) RETURN airport ORDER BY airport")
  List<String> reachable(String from);

  /** Where you can go without changing airline. */
  @Query(
      """
      MATCH ($from)-[flight(airline = ?airline)+]->(airport)
      RETURN airport, airline ORDER BY airport, airline""")
  List<Reach> onOneAirline(String from);

  /**
   * The ways to make a trip on at most two airlines, changing between them freely. Written as one
   * {@code (a|b)+}, a trip on a single airline would pair it with every airline there is.
   */
  @Query(
      """
      MATCH ($from)-[flight(airline = ?a)+]->($to)
      RETURN a AS first, a AS second
      UNION
      MATCH ($from)-[flight(airline = ?a)+ / flight(airline = ?b)
                     / (flight(airline = ?a) | flight(airline = ?b))*]->($to)
      RETURN a AS first, b AS second""")
  List<Airlines> onTwoAirlines(String from, String to);

  /** A route with the fewest flights. */
  @Query("MATCH ($from)-[route = SHORTEST flight+]->($to) RETURN route")
  Optional<GraphPath> shortest(String from, String to);

  /** A route with the fewest kilometres, over the flights whose distance is known. */
  @Query(
      """
      MATCH ($from)-[route = CHEAPEST(km) flight(km IS NOT EMPTY)+]->($to)
      RETURN route, cost(route) AS km""")
  Optional<Journey> cheapest(String from, String to);
}
