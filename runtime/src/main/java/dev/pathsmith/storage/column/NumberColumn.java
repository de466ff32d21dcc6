package dev.pathsmith.storage.column;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers of one Java type, unboxed: in four bytes each if all fit, else in eight. */
final class NumberColumn extends FlatColumn {
  private final Box box;
  private final boolean whole;
  private final long[] present;
  private final int[] narrow;
  private final long[] wide;

  /** Takes for each id the packed value at its entry; a negative entry is a missing value. */
  NumberColumn(Box box, long[] packed, int[] entryOf) {
    this.box = box;
    whole = box.isWhole();
    boolean fits = Arrays.stream(entryOf).allMatch(e -> e < 0 || packed[e] == (int) packed[e]);
    present = new long[(entryOf.length >>> 6) + 1];
    narrow = new int[fits ? entryOf.length : 0];
    wide = new long[fits ? 0 : entryOf.length];
    for (int id = 0; id < entryOf.length; id++) {
      if (entryOf[id] >= 0) {
        present[id >>> 6] |= 1L << id;
        if (fits) {
          narrow[id] = (int) packed[entryOf[id]];
        } else {
          wide[id] = packed[entryOf[id]];
        }
      }
    }
  }

  @Override
  public @Nullable Object get(int id) {
    return has(id) ? box.unpack(longAt(id)) : null;
  }

  @Override
  public boolean isLong(int id) {
    return whole && has(id);
  }

  @Override
  public long longAt(int id) {
    return id < narrow.length ? narrow[id] : wide[id];
  }

  @Override
  IntStream candidates() {
    return IntStream.range(0, narrow.length + wide.length);
  }

  private boolean has(int id) {
    return id >>> 6 < present.length && (present[id >>> 6] & 1L << id) != 0;
  }
}
