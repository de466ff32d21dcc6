package dev.pathsmith.engine.step;

import java.util.Arrays;

/** An array of ints that grows when it is written past its end. */
public final class Ints {
  private int[] values = new int[16];

  /** Creates an empty one. */
  public Ints() {}

  /** The value at an index that has been written, or 0 at index 0. */
  public int get(int index) {
    return values[index];
  }

  /** Writes a value. */
  public void set(int index, int value) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, 2 * index);
    }
    values[index] = value;
  }
}
