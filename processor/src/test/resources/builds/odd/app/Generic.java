package app;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;
import java.util.Optional;
import java.util.stream.Stream;

@GraphRepository
public interface Generic<K extends Comparable<K> & java.io.Serializable> extends Finder<K, K> {
  record Pair<A, B>(A from, B to) {}

  @Query("MATCH (from)-[road]->(to) RETURN from, to")
  Stream<Pair<K, K>> pairs();

  @Query("MATCH (x = $key) RETURN x")
  <T extends K> Optional<? extends K> same(T key);
}
