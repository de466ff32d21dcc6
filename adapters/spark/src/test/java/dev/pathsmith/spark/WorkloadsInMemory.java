package dev.pathsmith.spark;

import dev.pathsmith.GraphRepository;
import dev.pathsmith.Query;

/** The twins of those {@link Workloads} that run on a {@link LargeGraph}. */
@GraphRepository
interface WorkloadsInMemory {
  @Query(Workloads.ALTERNATING)
  long alternating(long from);

  @Query(Workloads.LEADING_TO)
  long leadingTo(long to);

  @Query(Workloads.HUBS)
  long hubs();
}
