package app;

import dev.pathsmith.EdgeType;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;
import dev.pathsmith.Query;
import java.util.Optional;
import java.util.Set;

@SuppressWarnings({"deprecation", "removal", "rawtypes"})
@GraphRepository(schema = {Old.Loader.class, Old.List.class, Old.Link.class})
public interface Old {
  @Deprecated
  @NodeType
  record Loader(@Key int id, Optional<Aged> age) {}

  @NodeType
  record List(String name) {}

  @EdgeType(from = {Loader.class, List.class}, to = {Loader.class, List.class})
  record Link() {}

  @Deprecated
  @Query("MATCH (x:Loader) WHERE x.age = $age RETURN x")
  Set<Loader> aged(Aged age);

  @Query("MATCH (x:Loader) RETURN x")
  <T extends Comparable> Set<T> raw();
}
