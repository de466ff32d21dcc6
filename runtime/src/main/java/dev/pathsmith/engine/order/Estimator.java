package dev.pathsmith.engine.order;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.limit.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the steps of a {@link CostModel}, keeping the rows and the work so far. */
final class Estimator {
  final CostModel model;
  final Figures figures;
  final Arguments arguments;
  final LoopCosts loops = new LoopCosts(this);
  final TestCosts tests = new TestCosts(this);
  final TaskCosts tasks = new TaskCosts(this);

  /** How often this point is reached. */
  double rows;

  /** How many matches each of those rows stands for. */
  double weight = 1;

  /**
   * The work so far, in about a nanosecond each, and the part of it that stopping early does not
   * save.
   */
  double work;

  double fixedWork;

  /** The number of rows at which the current way stops. */
  double enough = Double.POSITIVE_INFINITY;

  /** How many threads share the rows of the current way. */
  int threads = 1;

  /** The rows and their weight outside each block that is being followed. */
  final Deque<double[]> outerRows = new ArrayDeque<>();

  private final @Nullable Origin[] origins;

  /** For each variable that a scan has bound, the hop whose sources it lists. */
  final int[] listedBy;

  /** For each variable, all its values if they are known and few. */
  final @Nullable FewNodes[] few;

  /**
   * For each variable, the hop that an open loop follows from it, which makes its hubs come more
   * often.
   */
  int[] leftBy;

  /** For each set of visited nodes, how often it is emptied. */
  final Map<Integer, Double> emptyings = new HashMap<>();

  Estimator(CostModel model, Figures figures, Arguments arguments, double calls) {
    this.model = model;
    this.figures = figures;
    this.arguments = arguments;
    this.rows = calls;
    this.origins = new Origin[model.labels.size()];
    this.listedBy = new int[origins.length];
    Arrays.fill(listedBy, CostModel.NONE);
    this.leftBy = listedBy.clone();
    this.few = new FewNodes[origins.length];
    for (int variable = 0; variable < origins.length; variable++) {
      int node = arguments.nodes[variable];
      // Of many calls, this one's nodes say how many neighbours there are, but not that they
      // repeat.
      origins[variable] =
          node == Graph.NONE
              ? null
              : new Origin(
                  new int[] {node},
                  CostModel.NONE,
                  CostModel.NONE,
                  0,
                  figures.population(variable),
                  Math.ceil(calls / 2),
                  calls,
                  calls > 1);
    }
  }

  /** Of a variable that nothing is known of, it is taken that its hops lead somewhere. */
  Origin origin(int variable) {
    Origin known = origins[variable];
    return known != null ? known : Origin.drawn(1, rows, true);
  }

  void share() {
    Workers workers = arguments.budget().workers();
    threads = workers == null ? 1 : workers.size();
  }

  /** Gives a variable new values. */
  void bind(int variable, Origin origin) {
    origins[variable] = origin;
    few[variable] = null;
    leftBy[variable] = CostModel.NONE;
  }

  /**
   * What follows is done once for each value of a variable, however often the open loops bring it.
   */
  void forgetLoops() {
    leftBy = new int[origins.length];
    Arrays.fill(leftBy, CostModel.NONE);
  }

  /** Says more of the values that a variable has. */
  void narrow(int variable, Origin origin) {
    origins[variable] = origin;
  }

  void filter(double workForEach, double share) {
    work += rows * workForEach;
    rows *= Math.min(1, share);
  }

  /** The mean number of neighbours that a variable's values have along a hop. */
  double fanOut(int variable, int hop) {
    double alone = fanOutAlone(variable, hop);
    if (leftBy[variable] == CostModel.NONE || origin(variable).nodes() != null) {
      return alone;
    }
    double beside = figures.beside(leftBy[variable], hop);
    return alone > 0 && beside > alone ? beside : alone;
  }

  private double fanOutAlone(int variable, int hop) {
    Origin origin = origin(variable);
    int[] nodes = origin.nodes();
    if (nodes != null) {
      double degrees = 0;
      for (int node : nodes) {
        degrees += figures.degree(hop, node);
      }
      return degrees / Math.max(1, nodes.length);
    }
    FewNodes all = few[variable];
    if (all != null) {
      // An update may have added others, so it does not count on there being none.
      return Math.max(all.fanOut(hop), 0.001);
    }
    Figures.Hop figure = figures.hop(hop);
    double even = figure.pairs() / Math.max(figure.sources(), origin.population());
    if (origin.isScanned() && listedBy[variable] != CostModel.NONE) {
      // Two kinds of edge may leave nodes of one label, and yet never the same ones.
      double shared =
          figures.statistics.overlap(model.hops.get(listedBy[variable]), model.hops.get(hop));
      return Double.isNaN(shared)
          ? even
          : Math.max(even / 256, shared * figure.pairs() / figure.sources());
    }
    double sampled = origin.bias() > 0 ? figures.onward(origin.hop(), hop) : Double.NaN;
    // A sample can miss a rare hop altogether.
    return Double.isNaN(sampled)
        ? even
        : origin.bias() * Math.max(sampled, even / 256) + (1 - origin.bias()) * even;
  }

  /** What it costs to find the row of one of a variable's values. */
  double access(int variable) {
    return origin(variable).scattered() ? 5 : 2;
  }

  /** About how many nodes a closure reaches from one of a variable's values. */
  double reach(int variable, int closure) {
    Origin origin = origin(variable);
    int[] nodes = origin.nodes();
    if (nodes != null && nodes.length == 1) {
      return figures.reach(closure, nodes[0], arguments.budget());
    }
    Closure.Spread spread = figures.spread(closure);
    return origin.bias() > 0 || nodes != null
        ? Math.sqrt(spread.mean() * spread.most())
        : spread.mean();
  }
}
