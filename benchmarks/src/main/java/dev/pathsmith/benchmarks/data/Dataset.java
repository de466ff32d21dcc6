package dev.pathsmith.benchmarks.data;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The graphs of the comparison. */
public enum Dataset {
  /** OpenFlights' routes. */
  FLIGHTS,
  /** WordNet 3.1. */
  WORDS,
  /** A random graph with hubs: a million nodes and five million edges. */
  LARGE,
  /** Users, groups and folders: a million nodes. */
  HIERARCHY;

  /** Reads or generates the graph. Only the flights need {@code routes}. */
  public EdgeList edges(@Nullable Path routes) {
    return switch (this) {
      case FLIGHTS -> RealData.flights(Objects.requireNonNull(routes));
      case WORDS -> RealData.words();
      case LARGE -> ChungLu.withEdges(5_000_000);
      case HIERARCHY -> Hierarchy.edges();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
