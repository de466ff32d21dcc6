package library;

import dev.pathsmith.EdgeType;
import dev.pathsmith.Key;
import dev.pathsmith.NodeType;
import dev.pathsmith.Param;
import dev.pathsmith.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

public interface Atlas<T> {
  @NodeType
  record Town(@Key String name, int size) {}

  @EdgeType(from = Town.class, to = Town.class)
  record Road(long km) {}

  record Leg(String to, long km) {}

  @Query("MATCH ($from)-[road+]->(to) RETURN to")
  List<T> reach(@Param("from") String start);

  @Query("MATCH ($from)-[e:road]->(to) RETURN to, e.km")
  List<Leg> legs(@Param("from") @Nullable String start);
}
