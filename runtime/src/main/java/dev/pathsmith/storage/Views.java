package dev.pathsmith.storage;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.storage.foreign.ForeignGraphs;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the stored graph behind any {@link Graph}. */
public final class Views {
  private static @Nullable Function<MemoryGraph, StoredGraph> memoryGraphs;

  private Views() {}

  /** Called as {@link MemoryGraph} is initialized, so that it needs no public accessor. */
  public static void open(Function<MemoryGraph, StoredGraph> accessor) {
    memoryGraphs = accessor;
  }

  /** The graph itself, what a {@link MemoryGraph} wraps, or the indexes over a user's graph. */
  public static StoredGraph of(Graph graph) {
    if (graph instanceof MemoryGraph memory) {
      return Objects.requireNonNull(memoryGraphs).apply(memory);
    }
    return graph instanceof StoredGraph stored
        ? stored
        : ForeignGraphs.view(Objects.requireNonNull(graph, "graph"));
  }
}
