package library;

import dev.pathsmith.Query;
import java.util.List;

public interface Nameless {
  @Query("MATCH ($from)-[road+]->(to) RETURN to")
  List<String> reach(String from);
}
