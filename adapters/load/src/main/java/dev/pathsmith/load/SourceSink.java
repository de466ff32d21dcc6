package dev.pathsmith.load;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.load.spi.Sink;
import java.util.Collection;
import java.util.Map;

/** Passes what one source gives to the graph's builder, under that source's keys. */
final class SourceSink implements Sink {
  private static final int ELEMENTS_PER_REPORT = 1 << 14;

  private final Source source;
  private final MemoryGraph.Builder builder;
  private final DeclaredKeys declared;
  private final LoadProgress progress;
  private long elements;
  private double fraction = Double.NaN;

  SourceSink(
      Source source, MemoryGraph.Builder builder, DeclaredKeys declared, LoadProgress progress) {
    this.source = source;
    this.builder = builder;
    this.declared = declared;
    this.progress = progress;
  }

  @Override
  public void node(Object key, Collection<String> labels, Map<String, ?> properties) {
    Object mapped = source.key(key);
    declared.declare(mapped, source);
    builder.node(mapped, labels, properties);
    count();
  }

  @Override
  public void edge(Object from, String label, Object to, Map<String, ?> properties) {
    builder.edge(end(from), label, end(to), properties);
    count();
  }

  @Override
  public void progress(double fraction) {
    this.fraction = fraction;
    progress.update(source.name(), elements, fraction);
  }

  private Object end(Object key) {
    Object mapped = source.key(key);
    declared.checkEnd(mapped);
    return mapped;
  }

  private void count() {
    if (++elements % ELEMENTS_PER_REPORT == 0) {
      progress(fraction);
    }
  }
}
