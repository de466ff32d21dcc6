package golden;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import dev.pathsmith.UpdateSummary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@GraphRepository
public interface Flights {
  record Reach(String city, String airline) {}

  @Query("MATCH ($from)-[flight+/train?]->(to) RETURN to")
  Set<String> reachable(String from);

  @Query("MATCH ($from)-[flight(airline = ?airline)+]->(city) RETURN city, airline")
  Stream<Reach> withoutChangingAirline(String from);

  @Query("MATCH ($from)-[route = SHORTEST flight(km < $most)+]->($to) RETURN length(route)")
  Optional<Integer> fewestFlights(String from, String to, long most);

  @Query(
      """
      MATCH (hub {country: $country})-[:flight]->(to [n := 10..])
      RETURN hub ORDER BY n DESC LIMIT 5""")
  List<String> hubs(String country);

  @Query("MERGE ($from)-[:flight {airline: $airline}]->($to)")
  UpdateSummary open(String from, String to, String airline);
}
