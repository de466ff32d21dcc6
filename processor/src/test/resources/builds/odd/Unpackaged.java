import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.List;

@GraphRepository
interface Unpackaged {
  @Query("MATCH (x) WHERE x.size > 1 RETURN x")
  List<Column> all();
}
