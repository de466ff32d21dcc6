package dev.pathsmith.storage.view;

import dev.pathsmith.storage.collect.PaidIndex;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an adjacency that lie in plain compressed sparse row form, for loops that keep the
 * arrays in registers. The caller must not write to them.
 */
public final class FlatPart {
  /** No rows at all. */
  public static final FlatPart NONE = new FlatPart(new int[1], new int[0], null);

  /** Where each row begins, and lastly where the last one ends. Later nodes are not covered. */
  public final int[] offsets;

  /** The rows. */
  public final int[] neighbours;

  /** The nodes whose rows here are out of date, if any are. */
  public final @Nullable IntPredicate changed;

  private final PaidIndex<int[]> lengths = new PaidIndex<>();

  /** Creates one over these arrays. */
  public FlatPart(int[] offsets, int[] neighbours, @Nullable IntPredicate changed) {
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.changed = changed;
  }

  /** The total length of the rows of a slice of nodes, all of which it covers and which differ. */
  public int totalLength(int[] nodes, int begin, int end) {
    // The rows of different nodes do not overlap, so their lengths fit an int together.
    int total = 0;
    int[] known = lengths.get();
    if (known != null) {
      for (int at = begin; at < end; at++) {
        total += known[nodes[at]];
      }
      return total;
    }
    for (int at = begin; at < end; at++) {
      total += offsets[nodes[at] + 1] - offsets[nodes[at]];
    }
    lengths.pay(end - begin, offsets.length, this::listLengths);
    return total;
  }

  private int[] listLengths() {
    return IntStream.range(1, offsets.length)
        .map(next -> offsets[next] - offsets[next - 1])
        .toArray();
  }
}
