package dev.pathsmith.spark.engine;

import java.util.List;
import org.apache.spark.sql.Column;
import org.jspecify.annotations.Nullable;

/**
 * The edges that a transition can take. The first round that needs them reads them from the source.
 * If another does, they are cached in the order of the join, and from then on stay where they are.
 */
public final class Moves {
  private final Frame edges;
  private final List<String> keys;
  private boolean used;
  private @Nullable Frame cached;

  Moves(Frame edges, List<String> keys) {
    this.edges = edges;
    this.keys = keys;
  }

  /** The edges, for one round. */
  public Frame get() {
    if (used && cached == null) {
      Column[] order = Frame.columns(keys.stream().filter(key -> !edges.get(key).several).toList());
      int partitions = edges.data.sparkSession().sessionState().conf().numShufflePartitions();
      cached =
          new Frame(
              edges.data.repartition(partitions, order).sortWithinPartitions(order).persist());
    }
    used = true;
    return cached == null ? edges : cached;
  }

  void release() {
    if (cached != null) {
      cached.data.unpersist();
    }
  }
}
