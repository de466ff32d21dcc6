package dev.pathsmith.spark;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The example of the manual. */
@GraphRepository
public interface Flights {
  record Reach(String city, String airline) {}

  @Query("MATCH ($from)-[flight(airline = ?airline)+]->(city) RETURN city, airline")
  Dataset<Reach> withoutChangingAirline(String from);

  @Query("MATCH (city)-[:flight]->(to [n := 2..]) RETURN city, n ORDER BY n DESC LIMIT 10")
  Dataset<Row> hubs();
}
