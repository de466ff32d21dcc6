package dev.pathsmith.engine.order;

/** Estimates the steps that bind a variable. */
final class LoopCosts {
  static final double SEARCH_SETUP = 60;
  static final double SEARCH_PER_NODE = 12;
  static final double INTERSECTION_SETUP = 14;

  /** What it costs to search a row that is e times as long. */
  private static final double SEARCH_STEP = 3;

  /** A node that stays the same for so many rows has its neighbours marked. */
  private static final double STEADY = 8;

  private final Estimator estimator;

  LoopCosts(Estimator estimator) {
    this.estimator = estimator;
  }

  void scan(int node, int[] hops) {
    double count = estimator.figures.population(node);
    estimator.listedBy[node] = CostModel.NONE;
    for (int hop : hops) {
      if (estimator.figures.hop(hop).sources() <= count) {
        count = estimator.figures.hop(hop).sources();
        estimator.listedBy[node] = hop;
      }
    }
    loop(10, count, 1.5);
    estimator.bind(node, Origin.scanned(count, estimator.rows));
    int listedBy = estimator.listedBy[node];
    estimator.few[node] =
        listedBy == CostModel.NONE ? null : estimator.figures.fewSources(listedBy);
  }

  void sorted(int node, int argument, long rows) {
    double count = estimator.figures.population(node);
    // The order may put all that match last, so it has to promise much.
    estimator.enough =
        estimator.arguments.offered[argument] ? 3.0 * rows + 10 : Double.POSITIVE_INFINITY;
    loop(estimator.arguments.offered[argument] ? 50 : Double.POSITIVE_INFINITY, count, 6);
    estimator.bind(
        node,
        new Origin(null, CostModel.NONE, CostModel.NONE, 0, count, count, estimator.rows, true));
  }

  void lookUp(int variable, int argument) {
    double count = estimator.arguments.count(argument);
    loop(30, count, 2);
    int[] few = estimator.arguments.few(argument);
    estimator.bind(
        variable,
        few != null && estimator.arguments.areNodes[argument]
            ? Origin.listed(few, estimator.rows)
            : new Origin(
                null,
                CostModel.NONE,
                CostModel.NONE,
                0,
                estimator.figures.population(variable),
                count,
                estimator.rows,
                true));
  }

  void guess(int variable, double count) {
    loop(15, count, 3);
    estimator.bind(
        variable, Origin.drawn(estimator.figures.population(variable), estimator.rows, true));
  }

  void same(int node, int other) {
    estimator.bind(node, estimator.origin(other));
    estimator.few[node] = estimator.few[other];
  }

  void expand(int node, int[] sides) {
    int lead = lead(sides);
    double parents = Math.min(estimator.rows, estimator.origin(sides[lead]).distinct());
    double fanOut = estimator.fanOut(sides[lead], sides[lead + 1]);
    double share = estimator.tests.shareOfOthers(sides, lead);
    estimator.work += estimator.rows * rowCost(sides, lead, fanOut);
    estimator.rows *= fanOut * share;
    estimator.work += estimator.rows;
    Figures.Hop hop = estimator.figures.hop(sides[lead + 1]);
    // The pairs are drawn without putting back, and each target has some of them.
    double drawn = Math.min(1, parents * fanOut / Math.max(1, hop.pairs()));
    double perTarget = Math.max(1, hop.pairs() / hop.targets());
    double distinct =
        Math.min(parents * fanOut, hop.targets() * (1 - Math.pow(1 - drawn, perTarget)) + 1);
    distinct = Math.min(distinct, parents * fanOut / (1 + drawn * (hop.crowdingBack() - 1) / 8));
    distinct = Math.max(distinct, Math.min(parents * fanOut, hop.targets() * drawn));
    estimator.bind(
        node,
        new Origin(
            null,
            sides[lead + 1],
            CostModel.NONE,
            1,
            hop.targets(),
            Math.min(distinct, estimator.rows),
            estimator.rows,
            true));
    FewNodes parentNodes = estimator.few[sides[lead]];
    estimator.few[node] = parentNodes == null ? null : parentNodes.along(sides[lead + 1]);
    estimator.leftBy[sides[lead]] = sides.length == 2 ? sides[1] : estimator.leftBy[sides[lead]];
  }

  void search(int node, int from, int closure) {
    double reach = estimator.reach(from, closure);
    loop(SEARCH_SETUP, reach, SEARCH_PER_NODE);
    double targets = estimator.figures.spread(closure).targets();
    double distinct =
        Math.max(Math.min(reach, estimator.rows), Origin.distinct(estimator.rows, targets));
    estimator.bind(
        node,
        new Origin(null, CostModel.NONE, closure, 0, targets, distinct, estimator.rows, true));
  }

  void searchOnce(int node, int from, int closure) {
    double targets = estimator.figures.spread(closure).targets();
    double reach = estimator.reach(from, closure);
    double ends =
        Math.max(
            Math.min(1, estimator.rows) * reach, Origin.distinct(estimator.rows * reach, targets));
    estimator.work += 10 * estimator.rows + SEARCH_PER_NODE * ends;
    estimator.rows = ends;
    estimator.bind(node, new Origin(null, CostModel.NONE, closure, 0, targets, ends, ends, true));
  }

  void distinct(int node, int set) {
    estimator.work += 2 * estimator.rows;
    merge(node, estimator.emptyings.getOrDefault(set, 1.0));
  }

  /** Leaves one row for each of a node's values, in each of so many rounds. */
  void merge(int node, double rounds) {
    Origin origin = estimator.origin(node);
    double distinct = Math.min(estimator.rows, origin.distinct());
    double rows =
        rounds > 1 && distinct > 0
            ? Math.max(distinct, rounds * Origin.distinct(estimator.rows / rounds, distinct))
            : distinct;
    estimator.weight *= rows > 0 ? estimator.rows / rows : 1;
    estimator.rows = rows;
    estimator.narrow(node, origin.once(distinct).in(rows));
    estimator.leftBy[node] = CostModel.NONE;
  }

  /** The index of the side whose rows are shortest. */
  int lead(int[] sides) {
    int lead = 0;
    for (int i = 2; i < sides.length; i += 2) {
      lead =
          estimator.fanOut(sides[i], sides[i + 1]) < estimator.fanOut(sides[lead], sides[lead + 1])
              ? i
              : lead;
    }
    return lead;
  }

  /** What it costs to open one row, and with several sides to intersect them. */
  double rowCost(int[] sides, int lead, double fanOut) {
    double cost =
        estimator.access(sides[lead])
            + (sides.length == 2 ? 2 : INTERSECTION_SETUP + fanOut * sides.length / 2);
    for (int i = 0; i < sides.length; i += 2) {
      // A row that stays the same is marked once. One that changes is searched, if there is
      // anything to look for.
      if (i != lead && estimator.origin(sides[i]).rows() * STEADY > estimator.rows) {
        cost +=
            Math.min(1, fanOut)
                * SEARCH_STEP
                * Math.log1p(estimator.fanOut(sides[i], sides[i + 1]) / Math.max(1, fanOut));
      }
    }
    return cost;
  }

  private void loop(double setup, double count, double workForEach) {
    estimator.work += Math.max(estimator.rows, Double.MIN_NORMAL) * (setup + count * workForEach);
    estimator.rows *= count;
  }
}
