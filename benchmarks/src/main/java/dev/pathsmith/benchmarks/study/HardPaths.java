package dev.pathsmith.benchmarks.study;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;

/** Two expressions whose simple paths are NP-hard to find. */
@GraphRepository
@SuppressWarnings("pathsmith:exponential") // What the search makes of them is the point.
interface HardPaths {
  String THROUGH_AC = "ACYCLIC flight*/flight(airline = 'AC')/flight*";
  String EVEN = "ACYCLIC (flight/flight)+";

  @Query("MATCH ('YYZ')-[" + THROUGH_AC + "]->($to)")
  boolean throughAc(String to);

  @Query("MATCH ('YYZ')-[" + THROUGH_AC + "]->(y) RETURN count(*)")
  long throughAcToAll();

  @Query("MATCH ('YYZ')-[" + EVEN + "]->($to)")
  boolean even(String to);

  @Query("MATCH ('YYZ')-[" + EVEN + "]->(y) RETURN count(*)")
  long evenToAll();
}
