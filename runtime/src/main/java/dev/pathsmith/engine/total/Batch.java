package dev.pathsmith.engine.total;

import org.jspecify.annotations.Nullable;

/** Some vertices that follow each other in a {@link Flow}. */
final class Batch {
  static final int MOST = 512;

  final int[] vertices = new int[MOST];

  /** For each, how many rows a path stands for if it ends there. */
  final long[] ending = new long[MOST];

  int size;

  /** The vertices that the flow keeps to; null for all. */
  boolean @Nullable [] only;

  /** Whether the flow takes the arcs to a vertex. */
  boolean takes(int head) {
    return only == null || only[head];
  }
}
