package dev.pathsmith.storage.overlay;

import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.graph.Column;
import dev.pathsmith.storage.collect.IntList;
import dev.pathsmith.storage.persistent.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Reads most rows from the base, or from an index over it, and the rows of marked nodes from
 * somewhere that is up to date. An index of the base so serves every later snapshot.
 */
final class Detour extends Adjacency {
  private final Adjacency usual;
  private final Bits marked;
  private final Adjacency current;
  private final Toll toll;

  /** Whether a marked row holds edges that the index would have spared the reader. */
  private final boolean narrowed;

  Detour(Adjacency usual, Bits marked, Adjacency current, Toll toll, boolean narrowed) {
    this.usual = usual;
    this.marked = marked;
    this.current = current;
    this.toll = toll;
    this.narrowed = narrowed;
  }

  @Override
  public int[] neighbours(int node) {
    return marked.has(node) ? currentNeighbours(node) : usual.neighbours(node);
  }

  @Override
  public int begin(int node) {
    return marked.has(node) ? current.begin(node) : usual.begin(node);
  }

  @Override
  public int end(int node) {
    return marked.has(node) ? current.end(node) : usual.end(node);
  }

  @Override
  public int degree(int node) {
    return marked.has(node) ? current.degree(node) : usual.degree(node);
  }

  @Override
  public int edge(int node, int position) {
    return marked.has(node) ? current.edge(node, position) : usual.edge(node, position);
  }

  @Override
  public int edgeCount() {
    return current.edgeCount();
  }

  @Override
  public Adjacency merged() {
    Adjacency merged = usual.merged();
    return merged == usual ? this : new Detour(merged, marked, current, toll, narrowed);
  }

  @Override
  public Adjacency narrowed(Column property, Object value) {
    return new Detour(usual.narrowed(property, value), marked, current, toll, true);
  }

  @Override
  public int @Nullable [] sources() {
    int[] usualSources = usual.sources();
    if (usualSources == null) {
      return null;
    }
    IntList sources = new IntList();
    for (int node : usualSources) {
      if (!marked.has(node)) {
        sources.add(node);
      }
    }
    marked.forEach(
        node -> {
          toll.pay(1);
          if (current.degree(node) > 0) {
            sources.add(node);
          }
        });
    return sources.toArray();
  }

  private int[] currentNeighbours(int node) {
    toll.pay(narrowed ? 2 + current.degree(node) / Overlay.COPIES_PER_UNIT : 2);
    return current.neighbours(node);
  }
}
