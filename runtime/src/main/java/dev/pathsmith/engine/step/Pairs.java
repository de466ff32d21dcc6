package dev.pathsmith.engine.step;

import java.util.Arrays;

/**
 * Numbers the pairs of an id and a small tag, such as a node and a state, in the order that they
 * were added. The latest can be taken away again.
 *
 * <p>It starts as a hash table. Given the pairs' range, it becomes a plain array once it has done
 * work in proportion to that. Clearing it costs only its size.
 */
public final class Pairs {
  /** Stands for no pair. */
  public static final int ABSENT = -1;

  private static final long MAX_DENSE = 1 << 27;

  private int[] ids = new int[16];
  private int[] tags = new int[16];
  private int[] slots = new int[32];
  private int size;
  private int idLimit;
  private int tagLimit;
  private boolean dense;
  private long work;

  /** Creates an empty one. */
  public Pairs() {}

  /** Empties it, for ids and tags below these limits. */
  public void reset(int newIdLimit, int newTagLimit) {
    truncate(0);
    if (newIdLimit > idLimit || newTagLimit != tagLimit) {
      idLimit = newIdLimit;
      tagLimit = newTagLimit;
      dense = false;
      slots = new int[32];
      work = 0;
    }
  }

  /** The number of pairs. */
  public int size() {
    return size;
  }

  /** The id of the pair at an index. */
  public int id(int index) {
    return ids[index];
  }

  /** The tag of the pair at an index. */
  public int tag(int index) {
    return tags[index];
  }

  /** The index of a pair, or {@link #ABSENT}. */
  public int indexOf(int id, int tag) {
    return slots[slotOf(id, tag)] - 1;
  }

  /** Whether a pair is there. */
  public boolean has(int id, int tag) {
    return slots[slotOf(id, tag)] != 0;
  }

  /** Adds a pair, and says whether it is new. */
  public boolean add(int id, int tag) {
    int slot = slotOf(id, tag);
    if (slots[slot] != 0) {
      return false;
    }
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
      tags = Arrays.copyOf(tags, 2 * size);
    }
    ids[size] = id;
    tags[size] = tag;
    slots[slot] = ++size;
    if (!dense) {
      growIfDue();
    }
    return true;
  }

  /** The index of a pair, which is added if it is new. */
  public int intern(int id, int tag) {
    int index = indexOf(id, tag);
    return index == ABSENT && add(id, tag) ? size - 1 : index;
  }

  /** Keeps only the first pairs. */
  public void truncate(int count) {
    // Last in, first out, so that no probe sequence is cut before it is used.
    for (; size > count; size--) {
      slots[slotOf(ids[size - 1], tags[size - 1])] = 0;
    }
  }

  private void growIfDue() {
    long range = (long) idLimit * tagLimit;
    dense = range > 0 && range <= MAX_DENSE && ++work > range / 32;
    if (dense || 2 * size > slots.length) {
      slots = new int[dense ? (int) range : 4 * slots.length];
      for (int i = 0; i < size; i++) {
        slots[slotOf(ids[i], tags[i])] = i + 1;
      }
    }
  }

  private int slotOf(int id, int tag) {
    if (dense) {
      return tag * idLimit + id;
    }
    int mask = slots.length - 1;
    int slot = ((id + tag * 0x3C6EF372) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    for (int at = slots[slot]; at != 0; at = slots[slot]) {
      if (ids[at - 1] == id && tags[at - 1] == tag) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
