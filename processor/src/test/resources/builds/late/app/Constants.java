package app;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

@GraphRepository
interface Constants {
  @Query(Texts.REACH + " LIMIT 1")
  List<String> reach(String from);
}
