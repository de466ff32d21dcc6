package dev.pathsmith.engine.table;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.value.Order;
import dev.pathsmith.storage.value.Packing;
import dev.pathsmith.storage.value.Values;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.PackedValues;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rows without row objects: ids and whole numbers in one flat array, other values in another, where
 * numbers and times are packed. A row is staged cell by cell, then appended, or interned by its
 * first cells, which are its key.
 */
public final class Table {
  /** Stands for no row. */
  public static final int ABSENT = -1;

  /** One that only saves work is emptied at so many rows, which bounds its memory. */
  public static final int MOST_RECALLED = 1 << 15;

  private static final int INITIAL_ROWS = 8;
  private static final int KEPT_ROWS = 1 << 12;
  private static final int MAX_CELLS = 1 << 30;
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;
  private static final int NEAR_BITS = 6;

  private final Budget budget;
  private final int numberWidth;
  private final int valueWidth;
  private final int keyNumbers;
  private final int keyValues;
  private long[] numbers = {};
  private @Nullable Object[] values = {};

  /** The bits of each value that is packed, in whose place its {@link Packing} stands. */
  private long[] bits = {};

  private int[] hashes = {};
  private int[] chain = {};
  private int[] buckets = {};
  private int size;

  /**
   * How many rows it had room for when it last gave its memory back; it is likely to need as many
   * again.
   */
  private int lastCapacity;

  /** Creates one whose key is the whole row. */
  public Table(Budget budget, int numbers, int values) {
    this(budget, numbers, values, numbers, values);
  }

  /** Creates one whose key is its first {@code keyNumbers} numbers and {@code keyValues} values. */
  public Table(Budget budget, int numbers, int values, int keyNumbers, int keyValues) {
    this.budget = budget;
    this.numberWidth = numbers;
    this.valueWidth = values;
    this.keyNumbers = keyNumbers;
    this.keyValues = keyValues;
    resize(INITIAL_ROWS);
  }

  /** Stages a number. */
  public Table put(int column, long number) {
    numbers[size * numberWidth + column] = number;
    return this;
  }

  /** Stages a value. */
  public Table putValue(int column, @Nullable Object value) {
    if (value instanceof Long number) {
      return putPacked(column, Packing.LONG, number);
    }
    values[size * valueWidth + column] = value;
    return this;
  }

  /** Stages a whole number as a value. */
  public Table putValue(int column, long number) {
    return putPacked(column, Packing.LONG, number);
  }

  /** Stages an element's property as a value, without boxing it where it is packed. */
  public Table putValue(int column, Column property, int id) {
    PackedValues packed = property.packed();
    int at = packed.position(id);
    return at < 0
        ? putValue(column, property.get(id))
        : putPacked(column, packed.packing, packed.at(at));
  }

  /** Adds the staged row, even if its key is there, and returns its number. */
  public int append() {
    return append(keyNumbers + keyValues == 0 ? size : stagedHash());
  }

  /** The row with the staged key; the staged row is added if there is none. */
  public int intern() {
    int hash = stagedHash();
    int row = match(buckets[hash & (buckets.length - 1)] - 1, hash, size);
    return row != ABSENT ? row : append(hash);
  }

  /** Adds the staged row unless its key is there, and says whether it did. */
  public boolean add() {
    int before = size;
    return intern() == before;
  }

  /** A row with the staged key, or {@link #ABSENT}. */
  public int find() {
    int hash = stagedHash();
    return match(buckets[hash & (buckets.length - 1)] - 1, hash, size);
  }

  /** A further row with the same key as this one, or {@link #ABSENT}. */
  public int findNext(int row) {
    return match(chain[row], hashes[row], row);
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** A cell that holds a node or an edge. */
  public int id(int row, int column) {
    return (int) numbers[row * numberWidth + column];
  }

  /** A cell that holds a number. */
  public long number(int row, int column) {
    return numbers[row * numberWidth + column];
  }

  /** A cell that holds a value. */
  public @Nullable Object value(int row, int column) {
    Object value = values[row * valueWidth + column];
    return value instanceof Packing packing
        ? packing.unpack(bits[row * valueWidth + column])
        : value;
  }

  /** Whether a cell holds a missing value. */
  boolean isMissing(int row, int column) {
    return values[row * valueWidth + column] == null;
  }

  /** Orders the values of two rows in a column, neither of which is missing. */
  int compare(int a, int b, int column, String where) {
    int order = comparePacked(a * valueWidth + column, b * valueWidth + column);
    return order != Packing.UNKNOWN
        ? order
        : Order.compare(
            Objects.requireNonNull(value(a, column)),
            Objects.requireNonNull(value(b, column)),
            where);
  }

  /** Orders a packed value and a cell, or gives {@link Packing#UNKNOWN}. */
  int comparePacked(Packing packing, long packed, int row, int column) {
    int cell = row * valueWidth + column;
    return values[cell] instanceof Packing other
        ? packing.compare(packed, other, bits[cell])
        : Packing.UNKNOWN;
  }

  /** Orders a cell and one of another table, or gives {@link Packing#UNKNOWN}. */
  int comparePacked(int row, int column, Table other, int otherRow, int otherColumn) {
    int cell = row * valueWidth + column;
    return values[cell] instanceof Packing packing
        ? other.comparePacked(packing, bits[cell], otherRow, otherColumn)
        : Packing.UNKNOWN;
  }

  /**
   * Removes every row, at a cost of about their number, and gives back memory if there were many.
   */
  public void clear() {
    if (hashes.length > KEPT_ROWS) {
      lastCapacity = Integer.highestOneBit(size) * 2;
      size = 0;
      numbers = new long[0];
      values = new Object[0];
      bits = new long[0];
      resize(INITIAL_ROWS);
      return;
    }
    for (int row = 0; row < size; row++) {
      buckets[hashes[row] & (buckets.length - 1)] = 0;
    }
    Arrays.fill(values, 0, (size + 1) * valueWidth, null);
    size = 0;
  }

  /** Copies the staged row over another, in a table without a key. */
  void overwrite(int row) {
    System.arraycopy(numbers, size * numberWidth, numbers, row * numberWidth, numberWidth);
    System.arraycopy(values, size * valueWidth, values, row * valueWidth, valueWidth);
    System.arraycopy(bits, size * valueWidth, bits, row * valueWidth, valueWidth);
  }

  Table putPacked(int column, Packing packing, long packed) {
    int cell = size * valueWidth + column;
    // Storing an unchanged reference would still pay the collector's write barrier.
    if (values[cell] != packing) {
      values[cell] = packing;
    }
    bits[cell] = packed;
    return this;
  }

  private int comparePacked(int a, int b) {
    return values[a] instanceof Packing left && values[b] instanceof Packing right
        ? left.compare(bits[a], right, bits[b])
        : Packing.UNKNOWN;
  }

  private int append(int hash) {
    budget.hold(size + 1L);
    hashes[size] = hash;
    link(size);
    size++;
    if (size == hashes.length) {
      resize(size < KEPT_ROWS ? 2 * size : Math.max(2 * size, Math.min(lastCapacity, 64 * size)));
    }
    return size - 1;
  }

  private void link(int row) {
    int bucket = hashes[row] & (buckets.length - 1);
    chain[row] = buckets[bucket] - 1;
    buckets[bucket] = row + 1;
  }

  private void resize(int rows) {
    if ((long) rows * Math.max(2, Math.max(numberWidth, valueWidth)) > MAX_CELLS) {
      throw new Fault("cannot hold more than " + size + " rows in one table");
    }
    numbers = Arrays.copyOf(numbers, rows * numberWidth);
    values = Arrays.copyOf(values, rows * valueWidth);
    bits = Arrays.copyOf(bits, rows * valueWidth);
    hashes = Arrays.copyOf(hashes, rows);
    chain = new int[rows];
    buckets = new int[2 * rows];
    for (int row = 0; row < size; row++) {
      link(row);
    }
  }

  /**
   * The last cell's lowest bits are not scrambled, so ids that come in order go to buckets that lie
   * together.
   */
  private int stagedHash() {
    long hash = 0;
    int low = 0;
    for (int i = 0; i < keyNumbers + keyValues; i++) {
      long cell = i < keyNumbers ? number(size, i) : valueHash(size * valueWidth + i - keyNumbers);
      hash = ((hash + low) * SCRAMBLE + (cell >>> NEAR_BITS)) * SCRAMBLE;
      low = (int) cell & ((1 << NEAR_BITS) - 1);
    }
    return (int) (hash >>> 32) + low;
  }

  private int valueHash(int cell) {
    return values[cell] instanceof Packing packing
        ? packing.hash(bits[cell])
        : Values.hash(values[cell]);
  }

  private int match(int first, int hash, int sought) {
    int row = first;
    while (row != ABSENT && !(hashes[row] == hash && sameKey(row, sought))) {
      row = chain[row];
    }
    return row;
  }

  private boolean sameKey(int a, int b) {
    for (int i = 0; i < keyNumbers; i++) {
      if (number(a, i) != number(b, i)) {
        return false;
      }
    }
    for (int i = 0; i < keyValues; i++) {
      int order = comparePacked(a * valueWidth + i, b * valueWidth + i);
      if (order == Packing.UNKNOWN ? !Values.same(value(a, i), value(b, i)) : order != 0) {
        return false;
      }
    }
    return true;
  }
}
