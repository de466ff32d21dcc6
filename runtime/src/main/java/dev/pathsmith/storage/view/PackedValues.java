package dev.pathsmith.storage.view;

import dev.pathsmith.storage.value.Packing;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of a column that lie unboxed in an array, for loops that must not box them. */
public final class PackedValues {
  /** No values at all. */
  public static final PackedValues NONE = of(Packing.LONG, new long[0], new int[0]);

  /** The type of all the values. */
  public final Packing packing;

  private final long[] present;
  private final int[] narrow;
  private final long[] wide;
  private final int firstId;
  private final @Nullable IdTable positions;
  private final @Nullable IntPredicate changed;

  private PackedValues(
      Packing packing,
      long[] present,
      int[] narrow,
      long[] wide,
      int firstId,
      @Nullable IdTable positions,
      @Nullable IntPredicate changed) {
    this.packing = packing;
    this.present = present;
    this.narrow = narrow;
    this.wide = wide;
    this.firstId = firstId;
    this.positions = positions;
    this.changed = changed;
  }

  /** For each id the bits at its entry, in four bytes if all fit; a negative entry is no value. */
  public static PackedValues of(Packing packing, long[] bits, int[] entryOf) {
    boolean fits = Arrays.stream(entryOf).allMatch(e -> e < 0 || bits[e] == (int) bits[e]);
    long[] present = new long[(entryOf.length + 63) >>> 6];
    int[] narrow = new int[fits ? entryOf.length : 0];
    long[] wide = new long[fits ? 0 : entryOf.length];
    for (int id = 0; id < entryOf.length; id++) {
      if (entryOf[id] >= 0) {
        present[id >>> 6] |= 1L << id;
        if (fits) {
          narrow[id] = (int) bits[entryOf[id]];
        } else {
          wide[id] = bits[entryOf[id]];
        }
      }
    }
    return new PackedValues(packing, present, narrow, wide, 0, null, null);
  }

  /** The same values, for the ids from this one on. */
  public PackedValues from(int id) {
    return new PackedValues(packing, present, narrow, wide, id, null, null);
  }

  /** The same values, for the ids at those positions of a table. */
  public PackedValues at(IdTable ids) {
    return new PackedValues(packing, present, narrow, wide, 0, ids, null);
  }

  /** The same values, but for the ids whose values have changed. */
  public PackedValues except(IntPredicate ids) {
    return new PackedValues(packing, present, narrow, wide, firstId, positions, ids);
  }

  /** Whether there are values, and their type passes a test. */
  public boolean isOf(Predicate<Packing> test) {
    return present.length > 0 && test.test(packing);
  }

  /** Whether these are all the column's values. */
  public boolean isComplete() {
    return present.length > 0 && changed == null;
  }

  /** Where an element's value lies, or -1 if it is not here. */
  public int position(int id) {
    int at = positions == null ? id - firstId : positions.position(id);
    boolean here = at >>> 6 < present.length && (present[at >>> 6] & 1L << at) != 0;
    return here && (changed == null || !changed.test(id)) ? at : -1;
  }

  /** The bits of some elements, or {@code absent} for those that are not here. */
  public void read(int[] ids, int count, long[] into, long absent) {
    if (positions == null && narrow.length > 0) {
      // So short a loop has many reads under way at once, and leaves their lines in the cache.
      for (int i = 0; i < count; i++) {
        into[i] = narrow[Math.min(narrow.length - 1, Math.max(0, ids[i] - firstId))];
      }
    }
    for (int i = 0; i < count; i++) {
      int at = position(ids[i]);
      into[i] = at < 0 ? absent : at(at);
    }
  }

  /** The bits at a position. */
  public long at(int position) {
    return position < narrow.length ? narrow[position] : wide[position];
  }
}
