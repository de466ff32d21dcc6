package app;

import dev.pathsmith.EdgeType;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

@GraphRepository(schema = {Town.class, Towns.Road.class})
interface Towns extends Parent {
  @EdgeType(label = Texts.LABEL, from = Town.class, to = Town.class)
  record Road() {}

  @Query(Texts.REACH)
  List<Town> reach(String from);
}
