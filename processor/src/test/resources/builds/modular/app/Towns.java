package app;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

@SuppressWarnings("exports")
@GraphRepository(schema = Town.class)
public interface Towns {
  @Query("MATCH (x:Town) RETURN x")
  List<String> all();
}
