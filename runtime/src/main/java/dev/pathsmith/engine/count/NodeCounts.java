package dev.pathsmith.engine.count;

import dev.pathsmith.storage.collect.Ints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A number for each of some nodes, listed in the order that they were added unless it is sorted. It
 * starts as a hash table, and becomes an array once it has done work in proportion to the graph.
 * Clearing it costs only its size.
 */
public abstract class NodeCounts {
  private static final int DENSE_SHARE = 64;
  private static final int SORTED_SHARE = 8;

  private int[] nodes = new int[16];
  private int size;
  private int nodeLimit;
  private long work;

  /** By node once it is dense, and until then by slot. Zero is no entry. */
  private long[] counts = new long[32];

  /** The node in each slot; null once it is dense. */
  private int @Nullable [] keys = new int[32];

  NodeCounts() {}

  /** The number of nodes. */
  public final int size() {
    return size;
  }

  /** The node at an index. */
  public final int node(int index) {
    return nodes[index];
  }

  /** The number of the node at an index. */
  public final long countAt(int index) {
    return counts[slot(nodes[index])];
  }

  final void clear(int limit) {
    if (keys == null && size > counts.length / 8) {
      Arrays.fill(counts, 0);
    } else {
      // Last in, first out, so that no probe sequence is cut before it is used.
      for (int i = size - 1; i >= 0; i--) {
        counts[slot(nodes[i])] = 0;
      }
    }
    size = 0;
    if (limit > nodeLimit) {
      nodeLimit = limit;
      work = 0;
      counts = new long[32];
      keys = new int[32];
    }
  }

  /**
   * Lists many nodes in id order, so that whoever loops over them reads memory from front to back.
   */
  final void sortIfMany() {
    if (keys == null && size > counts.length / SORTED_SHARE) {
      for (int node = 0, at = 0; at < size; node++) {
        nodes[at] = node;
        at += counts[node] != 0 ? 1 : 0;
      }
    }
  }

  final long get(int node) {
    return counts[slot(node)];
  }

  /** Adds a count that is not zero to a node's. */
  final void increase(int node, long count) {
    int slot = slot(node);
    long old = counts[slot];
    counts[slot] = Counts.plus(old, count);
    if (old == 0) {
      append(node, slot);
    }
  }

  private void append(int node, int slot) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    nodes[size++] = node;
    int[] slots = keys;
    if (slots != null) {
      slots[slot] = node;
      if (++work > nodeLimit / DENSE_SHARE || 2 * size > slots.length) {
        grow();
      }
    }
  }

  private void grow() {
    long[] held = new long[size];
    Arrays.setAll(held, this::countAt);
    int[] slots = work > nodeLimit / DENSE_SHARE ? null : new int[4 * counts.length];
    keys = slots;
    counts = new long[slots == null ? nodeLimit : slots.length];
    for (int i = 0; i < size; i++) {
      int slot = slot(nodes[i]);
      counts[slot] = held[i];
      if (slots != null) {
        slots[slot] = nodes[i];
      }
    }
  }

  private int slot(int node) {
    int[] slots = keys;
    return slots == null ? node : probe(slots, node);
  }

  private int probe(int[] slots, int node) {
    int mask = slots.length - 1;
    int slot = Ints.slot(node, Integer.numberOfLeadingZeros(mask));
    while (counts[slot] != 0 && slots[slot] != node) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
