package app;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

@GraphRepository
interface Codes {
  record Row(Code code) {}

  @Query("RETURN 'A' AS code")
  List<Row> all();
}
