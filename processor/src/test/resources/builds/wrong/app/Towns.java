package app;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;

@GraphRepository(schema = {RoadsSchema.Town.class, RoadsSchema.Road.class})
interface Towns {
  @Query("MATCH (x)-[raod+]->(y)")
  boolean misspelt();

  @Query("MATCH (x)")
  boolean unused(String spare);
}
