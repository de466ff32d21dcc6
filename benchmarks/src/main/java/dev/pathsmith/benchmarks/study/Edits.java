package dev.pathsmith.benchmarks.study;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;

/** The updates of {@link UpdateStudy}. */
@GraphRepository
interface Edits {
  @Query("LET l = $label INSERT ($from)-[?l]->($to)")
  void link(long from, String label, long to);

  @Query("MATCH ($from)-[e:_]->($to) DELETE e")
  void unlink(long from, long to);
}
