package dev.pathsmith.storage.overlay;

/**
 * What readers have paid for going through changes, since the base was built. One unit is about
 * what flattening costs for one node or edge. Threads race on it: it only decides when to flatten.
 */
final class Toll {
  private long paid;

  void pay(int units) {
    paid += units;
  }

  long paid() {
    return paid;
  }
}
