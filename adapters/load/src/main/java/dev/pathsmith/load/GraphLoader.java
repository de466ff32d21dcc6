package dev.pathsmith.load;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.load.spi.Sink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads sources into one graph. If any of them fails, no graph comes back. */
public final class GraphLoader {
  private GraphLoader() {}

  /**
   * The graph of all these sources.
   *
   * @throws LoadException if one cannot be read, or two give a node the same key
   */
  public static Graph load(Source... sources) {
    return load(List.of(sources), (source, elements, fraction) -> {});
  }

  /** As {@link #load(Source...)}, reporting progress. */
  public static Graph load(List<? extends Source> sources, LoadProgress progress) {
    MemoryGraph.Builder builder = MemoryGraph.builder();
    DeclaredKeys declared = new DeclaredKeys();
    List<Source> nodesFirst = new ArrayList<>(sources);
    nodesFirst.sort(Comparator.comparing(source -> source instanceof EdgeSource));
    for (Source source : nodesFirst) {
      Sink sink = new SourceSink(source, builder, declared, progress);
      try {
        source.read(sink);
      } catch (IllegalArgumentException e) {
        throw new LoadException(source.name(), e.getMessage(), e);
      }
      sink.progress(1);
    }
    return builder.build();
  }
}
