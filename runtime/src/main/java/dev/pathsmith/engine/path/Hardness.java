package dev.pathsmith.engine.path;

/** What the compiler knows of an expression's suffix languages, for a search without repeats. */
public final class Hardness {
  final int prefix;
  final int suffix;
  private final long[] covers;

  private Hardness(int prefix, int suffix, long[] covers) {
    this.prefix = prefix;
    this.suffix = suffix;
    this.covers = covers;
  }

  /** Any loop may be cut from a path, except within this many steps of its start or its end. */
  public static Hardness tractable(int prefix, int suffix) {
    return new Hardness(prefix, suffix, new long[0]);
  }

  /**
   * No such bounds. For each state: the bits of those whose language its own contains, if known.
   */
  public static Hardness hard(long... covers) {
    return new Hardness(-1, -1, covers);
  }

  boolean isTractable() {
    return prefix >= 0;
  }

  /** Whether all that is accepted from {@code later} is accepted from {@code earlier}. */
  boolean covers(int earlier, int later) {
    return earlier == later || (covers.length > 0 && (covers[earlier] >>> later & 1) != 0);
  }
}
