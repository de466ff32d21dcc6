package dev.pathsmith.storage.collect;

import java.util.Arrays;

/** Sorts and rearranges arrays of ids. */
public final class Ints {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private Ints() {}

  /** The next length for a full array. */
  public static int grown(int length) {
    if (length >= MAX_LENGTH) {
      throw new IllegalStateException("a graph holds at most " + MAX_LENGTH + " edges or values");
    }
    return (int) Math.min(MAX_LENGTH, length + (length >> 1) + 4L);
  }

  /** Whether so many entries justify an array with a place for every id below the limit. */
  public static boolean isDense(int count, int idLimit) {
    return count * 16L + 64 >= idLimit;
  }

  /** Spreads a hash over a table of {@code 1 << (32 - shift)} slots. */
  public static int slot(int hash, int shift) {
    return (hash * 0x9E3779B9) >>> shift;
  }

  /** The shift for {@link #slot} that leaves a table of so many entries at most half full. */
  public static int shiftFor(int count) {
    return Integer.numberOfLeadingZeros(Math.max(1, 2 * count - 1));
  }

  /** The ids from {@code begin} up to {@code end}, exclusive. */
  public static int[] range(int begin, int end) {
    int[] ids = new int[end - begin];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = begin + i;
    }
    return ids;
  }

  /** The value of each of the ids. */
  public static int[] gather(int[] valueOf, int[] ids) {
    int[] values = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      values[i] = valueOf[ids[i]];
    }
    return values;
  }

  /** The ids in order of their keys, which are below the limit. Stable; linear unless sparse. */
  public static int[] sortBy(int[] ids, int[] keyOf, int keyLimit) {
    int[] keys = gather(keyOf, ids);
    if (!isDense(ids.length, keyLimit)) {
      return sortByComparing(ids, keys);
    }
    int[] next = offsets(keys, 0, keys.length, keyLimit);
    int[] sorted = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      sorted[next[keys[i]]++] = ids[i];
    }
    return sorted;
  }

  /** Where each key's run begins once a slice is sorted, and lastly the slice's end. */
  public static int[] offsets(int[] keys, int begin, int end, int keyLimit) {
    int[] offsets = new int[keyLimit + 1];
    offsets[0] = begin;
    for (int i = begin; i < end; i++) {
      offsets[keys[i] + 1]++;
    }
    for (int key = 0; key < keyLimit; key++) {
      offsets[key + 1] += offsets[key];
    }
    return offsets;
  }

  /** The first position in a sorted slice whose item is not below the target. */
  public static int lowerBound(int[] sorted, int begin, int end, int target) {
    int low = begin;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int[] sortByComparing(int[] ids, int[] keys) {
    long[] packed = new long[ids.length];
    Arrays.setAll(packed, i -> (long) keys[i] << 32 | i);
    Arrays.sort(packed);
    int[] sorted = new int[ids.length];
    Arrays.setAll(sorted, i -> ids[(int) packed[i]]);
    return sorted;
  }
}
