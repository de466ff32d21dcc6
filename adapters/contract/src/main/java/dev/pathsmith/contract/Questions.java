package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;
import java.util.Set;

/** Queries that between them read a graph in every way that generated code does. */
@GraphRepository
interface Questions {
  record Pair(Object a, Object b) {}

  record Trip(Object a, Object b, int length) {}

  record Leg(Object a, String label, Object b, Set<Object> km) {}

  record Place(Object a, Set<String> labels, Set<Object> tags) {}

  @Query("MATCH ($from)-[_+]->(b) RETURN b")
  List<Object> reachable(Object from);

  @Query("MATCH (a)-[(flight|train)*]->($to) RETURN a")
  List<Object> reaching(Object to);

  @Query("MATCH (a)-[flight/^train?]-(b) RETURN a, b")
  List<Pair> eitherWay();

  @Query("MATCH (a:City)-[(flight(km < 600)/@(size >= 1))+]->(b) RETURN a, b")
  List<Pair> tested();

  @Query("MATCH (a)-[flight(airline = ?airline)+]->(b) RETURN a, b")
  List<Pair> oneAirline();

  @Query("MATCH (a)-[TRAIL _{3}]->(b) RETURN a, b")
  List<Pair> trails();

  @Query("MATCH (a)-[p = SHORTEST _+]->(b) RETURN a, b, length(p) AS length")
  List<Trip> shortest();

  @Query("MATCH (a)-[e:_]->(b) RETURN a, label(e) AS label, b, e.km")
  List<Leg> legs();

  @Query("MATCH (a) RETURN a, labels(a) AS labels, a.tags")
  List<Place> places();

  @Query("MATCH (a)-[:_]->(b)-[:_]->(c)-[:_]->(a) RETURN a, b")
  List<Pair> triangles();

  @Query("MATCH (a)-[:flight]->(b [2..]) RETURN a")
  List<Object> hubs();

  @Query("MATCH (a)-[e:flight]->(b) CONSTRUCT e")
  Graph flights();
}
