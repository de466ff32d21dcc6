package app;

import dev.pathsmith.Query;
import java.util.Collection;
import java.util.List;

public interface Finder<K, R> {
  @Query("MATCH ($from)-[road+]->(to) RETURN to")
  List<R> reach(K from);

  @Query("MATCH ($from)-[road]->(to) RETURN to")
  <T extends Comparable<T>> List<T> next(Collection<? extends T> from);
}
