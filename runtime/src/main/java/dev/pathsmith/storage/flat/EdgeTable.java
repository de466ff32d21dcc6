package dev.pathsmith.storage.flat;

import dev.pathsmith.storage.collect.Ints;
import dev.pathsmith.storage.collect.Once;
import dev.pathsmith.storage.rows.FlatRows;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The edges of a flat graph, numbered in order of label, start and end. */
final class EdgeTable {
  private static final int BLOCK_SHIFT = 6;

  final int[] from;
  final int[] to;
  private final int nodeLimit;
  private final String[] labels;
  private final int[] labelOffsets;

  /** The label of the first edge in each block, from which an edge's own is a step or two. */
  private final int[] blockLabels;

  private final Map<String, FlatRows> out = new LinkedHashMap<>();
  private final Map<String, FlatRows> in = new HashMap<>();
  private final Once<FlatRows> outAny = new Once<>();
  private final Once<FlatRows> inAny = new Once<>();

  /** Keeps the arrays, which are in the order of the ids. */
  EdgeTable(int nodeLimit, String[] labels, int[] labelOffsets, int[] from, int[] to) {
    this.nodeLimit = nodeLimit;
    this.labels = labels;
    this.labelOffsets = labelOffsets;
    this.from = from;
    this.to = to;
    blockLabels = new int[(from.length >>> BLOCK_SHIFT) + 1];
    for (int label = 0; label < labels.length; label++) {
      int begin = labelOffsets[label];
      int end = labelOffsets[label + 1];
      out.put(labels[label], FlatRows.ofSorted(nodeLimit, from, to, null, begin, end));
      int[] edges = Ints.sortBy(Ints.range(begin, end), to, nodeLimit);
      int[] owners = Ints.gather(to, edges);
      int[] neighbours = Ints.gather(from, edges);
      in.put(
          labels[label], FlatRows.ofSorted(nodeLimit, owners, neighbours, edges, 0, end - begin));
      Arrays.fill(blockLabels, blocksBefore(begin), blocksBefore(end), label);
    }
  }

  String label(int edge) {
    int label = blockLabels[Objects.checkIndex(edge, from.length) >>> BLOCK_SHIFT];
    while (edge >= labelOffsets[label + 1]) {
      label++;
    }
    return labels[label];
  }

  Set<String> labels() {
    return Collections.unmodifiableSet(out.keySet());
  }

  FlatRows out(String label) {
    return out.getOrDefault(label, FlatRows.empty());
  }

  FlatRows in(String label) {
    return in.getOrDefault(label, FlatRows.empty());
  }

  FlatRows outAny() {
    return outAny.get(this, table -> table.anyLabel(table.out, table.from, table.to));
  }

  FlatRows inAny() {
    return inAny.get(this, table -> table.anyLabel(table.in, table.to, table.from));
  }

  private FlatRows anyLabel(Map<String, FlatRows> byLabel, int[] owners, int[] neighbours) {
    return labels.length == 1
        ? Objects.requireNonNull(byLabel.get(labels[0]))
        : FlatRows.ofUnsorted(nodeLimit, Ints.range(0, owners.length), owners, neighbours);
  }

  private static int blocksBefore(int edge) {
    return (edge + (1 << BLOCK_SHIFT) - 1) >>> BLOCK_SHIFT;
  }
}
