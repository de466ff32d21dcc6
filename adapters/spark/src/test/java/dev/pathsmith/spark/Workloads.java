package dev.pathsmith.spark;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The queries that the tests on large graphs and the timings run. */
@GraphRepository
interface Workloads {
  String ALTERNATING = "MATCH ($from)-[(a/b)+/c]->(y) RETURN count(y)";
  String LEADING_TO = "MATCH (x)-[a+]->($to) RETURN count(x)";
  String HUBS = "MATCH (x)-[:a]->(y [10..]) RETURN count(x)";

  @Query("MATCH ($from)-[flight+]->(y) RETURN y")
  Dataset<String> reachable(String from);

  @Query("MATCH ($from)-[flight(airline = ?u)+]->(y) RETURN y, u")
  Dataset<Row> byOneAirline(String from);

  @Query("MATCH (x)-[hypernym+]->(y) RETURN count(*)")
  Dataset<Long> ancestorPairs();

  @Query(ALTERNATING)
  Dataset<Long> alternating(long from);

  @Query(LEADING_TO)
  Dataset<Long> leadingTo(long to);

  @Query(HUBS)
  Dataset<Long> hubs();

  @Query(
      "MATCH ($from)-[p = SHORTEST a+]->(y) RETURN count(y) AS nodes, max(length(p)) AS far, sum(length(p)) AS total")
  Dataset<Row> distances(long from);
}
