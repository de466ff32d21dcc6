package dev.pathsmith.engine.order;

import org.jspecify.annotations.Nullable;

/**
 * Where the values of a bound node come from, which says how many neighbours they have.
 *
 * @param nodes the nodes themselves, if they are known
 * @param hop the hop that reached them, or none
 * @param closure the closure that reached them, or none
 * @param bias 1 if each comes as often as the hop arrives at it, and 0 if all come equally often
 * @param population how many nodes they are drawn from
 * @param distinct how many different ones there are
 * @param rows how many rows there were when it was bound
 * @param scattered whether they come in no order, so that each read misses the cache
 */
@SuppressWarnings("ArrayRecordComponent") // Two are alike only if they share their nodes.
record Origin(
    int @Nullable [] nodes,
    int hop,
    int closure,
    double bias,
    double population,
    double distinct,
    double rows,
    boolean scattered) {
  static Origin listed(int[] nodes, double rows) {
    return new Origin(
        nodes,
        CostModel.NONE,
        CostModel.NONE,
        0,
        Math.max(1, nodes.length),
        nodes.length,
        rows,
        false);
  }

  static Origin drawn(double population, double rows, boolean scattered) {
    return new Origin(
        null,
        CostModel.NONE,
        CostModel.NONE,
        0,
        population,
        distinct(rows, population),
        rows,
        scattered);
  }

  static Origin scanned(double population, double rows) {
    return new Origin(
        null,
        CostModel.NONE,
        CostModel.NONE,
        0,
        population,
        Math.min(rows, population),
        rows,
        false);
  }

  /** Whether they come from a scan. */
  boolean isScanned() {
    return nodes == null && !scattered;
  }

  /** How many different values come up in so many even draws. */
  static double distinct(double draws, double population) {
    return Math.min(draws, draws <= 1 ? draws : -population * Math.expm1(-draws / population));
  }

  /** The same values, each once. The more there are of all, the less hubs stand out among them. */
  Origin once(double count) {
    double rest =
        bias
            * Math.max(0, 1 - count / population)
            * Math.sqrt(Math.min(1, distinct / Math.max(rows, Double.MIN_NORMAL)));
    return new Origin(nodes, hop, closure, rest, population, count, count, scattered);
  }

  /** The same values, in so many rows. */
  Origin in(double count) {
    return new Origin(nodes, hop, closure, bias, population, distinct, count, scattered);
  }
}
