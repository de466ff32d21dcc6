package dev.pathsmith.storage.overlay;

/**
 * What readers have lost by going through changes. One unit is about what flattening costs for one
 * node or edge. Threads race on the sums, which only decide when to flatten.
 */
final class Toll {
  private static final class Sum {
    long units;
  }

  private final Sum sinceBase;
  private long onThisVersion;

  Toll() {
    this(new Sum());
  }

  private Toll(Sum sinceBase) {
    this.sinceBase = sinceBase;
  }

  /** The toll of the next version over the same base. */
  Toll next() {
    return new Toll(sinceBase);
  }

  /** For reading what has changed, which gets dearer as changes pile up. */
  void pay(int units) {
    sinceBase.units += units;
  }

  /**
   * For testing what has not changed. The first change after flattening brings that cost back, so
   * it counts only while one version lasts.
   */
  void payForTests(int units) {
    onThisVersion += units;
  }

  long paid() {
    return sinceBase.units + onThisVersion;
  }
}
