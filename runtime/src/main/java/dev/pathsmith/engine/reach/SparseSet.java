package dev.pathsmith.engine.reach;

/** A small hash set of nodes, for a search that has not yet earned a bitset. */
final class SparseSet {
  private int[] slots = new int[32];

  boolean has(int node) {
    return slots[slotOf(node)] != 0;
  }

  /** Adds the last of the first {@code size} members, which is new. */
  void addLast(int[] members, int size) {
    int first = size - 1;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      first = 0;
    }
    for (int i = first; i < size; i++) {
      slots[slotOf(members[i])] = members[i] + 1;
    }
  }

  /** Removes its members, which are given in the order that they were added. */
  void clear(int[] members, int size) {
    // Last in, first out, so that no probe sequence is cut before it is used.
    for (int i = size - 1; i >= 0; i--) {
      slots[slotOf(members[i])] = 0;
    }
  }

  private int slotOf(int node) {
    int mask = slots.length - 1;
    int slot = (node * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && slots[slot] != node + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
