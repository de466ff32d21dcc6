package dev.pathsmith.storage.collect;

/** Two {@code int}s in one {@code long}, so that a method can return both without allocating. */
public final class IntPair {
  private IntPair() {}

  /** The pair of these two. */
  public static long of(int first, int second) {
    return (long) second << Integer.SIZE | Integer.toUnsignedLong(first);
  }

  /** The first of a pair. */
  public static int first(long pair) {
    return (int) pair;
  }

  /** The second of a pair. */
  public static int second(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }
}
