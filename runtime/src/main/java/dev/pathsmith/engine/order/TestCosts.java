package dev.pathsmith.engine.order;

import java.util.stream.IntStream;

/** Estimates the steps that let each row through at most once. */
final class TestCosts {
  /** Edges close cycles far more often than chance would have it. */
  private static final double CLUSTERING = 3;

  private final Estimator estimator;

  TestCosts(Estimator estimator) {
    this.estimator = estimator;
  }

  void degree(int[] sides) {
    int lead = estimator.loops.lead(sides);
    double fanOut = estimator.fanOut(sides[lead], sides[lead + 1]);
    double matches = fanOut * shareOfOthers(sides, lead);
    estimator.filter(estimator.loops.rowCost(sides, lead, fanOut) - 1, matches);
    estimator.weight *= Math.max(1, matches);
  }

  void twoHops(int node, int[] sides, int second) {
    estimator.loops.expand(node, sides);
    double work = estimator.work + estimator.rows;
    degree(new int[] {node, second});
    estimator.work = work;
  }

  void noDegree(int[] sides) {
    int lead = estimator.loops.lead(sides);
    double fanOut = estimator.fanOut(sides[lead], sides[lead + 1]);
    double withRows =
        estimator.figures.hop(sides[lead + 1]).sources()
            / estimator.origin(sides[lead]).population();
    double some = Math.min(fanOut * shareOfOthers(sides, lead), withRows);
    estimator.filter(estimator.loops.rowCost(sides, lead, fanOut), Math.max(0.001, 1 - some));
  }

  /** The share of one side's neighbours that the other sides reach too. */
  double shareOfOthers(int[] sides, int lead) {
    double share = 1;
    for (int i = 0; i < sides.length; i += 2) {
      boolean same =
          i == lead
              || (sides[i + 1] == sides[lead + 1]
                  && estimator.origin(sides[i]).equals(estimator.origin(sides[lead])));
      share *=
          same
              ? 1
              : chance(sides[i], sides[i + 1], estimator.figures.hop(sides[lead + 1]).targets());
    }
    return share;
  }

  void adjacent(int from, int hop, int to, boolean wanted) {
    double chance = chance(from, hop, estimator.origin(to).population());
    estimator.filter(6, wanted ? chance : Math.max(0.1, 1 - chance));
    Origin scanned = estimator.origin(to);
    if (wanted && scanned.isScanned()) {
      // Those that are left are what the hop arrives at, as if it had been followed.
      estimator.bind(
          to,
          new Origin(
              null,
              hop,
              CostModel.NONE,
              1,
              estimator.figures.hop(hop).targets(),
              Math.min(scanned.distinct(), estimator.rows),
              estimator.rows,
              true));
    }
  }

  void meet(int from, int closure, int to) {
    double reach = estimator.reach(from, closure);
    double population =
        Math.max(estimator.figures.spread(closure).targets(), estimator.origin(to).population());
    // A side whose end stays the same is searched only once.
    double searches =
        Math.min(
            estimator.rows, Math.min(estimator.origin(from).rows(), estimator.origin(to).rows()));
    estimator.work +=
        searches
            * Math.min(
                reach,
                Math.sqrt(reach)
                    * Math.max(1, estimator.rows / Math.max(searches, Double.MIN_NORMAL)))
            * 2
            * LoopCosts.SEARCH_PER_NODE;
    estimator.filter(LoopCosts.SEARCH_SETUP, reach / population);
  }

  void hasLabel(int node) {
    Origin origin = estimator.origin(node);
    double population = estimator.figures.population(node);
    double share =
        origin.closure() != CostModel.NONE
            ? estimator.figures.shareLabelled(origin.closure(), node)
            : 1;
    estimator.filter(1, Math.max(share, Math.min(1, population / origin.population()) / 16));
    if (origin.nodes() == null && population < origin.population()) {
      estimator.narrow(
          node,
          new Origin(
              null,
              origin.hop(),
              CostModel.NONE,
              origin.bias(),
              population,
              Math.min(origin.distinct(), population),
              estimator.rows,
              origin.scattered()));
    }
  }

  void isAmong(int variable, int argument) {
    Origin origin = estimator.origin(variable);
    Arguments arguments = estimator.arguments;
    boolean nodes = arguments.areNodes[argument] || !arguments.offered[argument];
    double share =
        arguments.count(argument)
            / (nodes
                ? Math.max(origin.population(), 1)
                : Math.max(1, estimator.figures.graph.edgeCount()));
    int[] few = nodes ? arguments.few(argument) : null;
    if (few != null && origin.hop() != CostModel.NONE) {
      double arrivals =
          IntStream.of(few)
              .mapToDouble(node -> estimator.figures.degreeBack(origin.hop(), node))
              .sum();
      share =
          origin.bias() * arrivals / Math.max(1, estimator.figures.hop(origin.hop()).pairs())
              + (1 - origin.bias()) * share;
    }
    estimator.filter(estimator.access(variable) + 3, share);
    if (few != null) {
      estimator.bind(variable, Origin.listed(few, estimator.rows));
    }
  }

  private double chance(int from, int hop, double population) {
    return Math.min(
        1,
        CLUSTERING
            * estimator.fanOut(from, hop)
            / Math.max(estimator.figures.hop(hop).targets(), population));
  }
}
