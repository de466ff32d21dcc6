package dev.pathsmith.engine.path;

import java.util.Arrays;

/** An array of ints that grows when it is written past its end. */
final class Ints {
  private int[] values = new int[16];

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, 2 * index);
    }
    values[index] = value;
  }
}
