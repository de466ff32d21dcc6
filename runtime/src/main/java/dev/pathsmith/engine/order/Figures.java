package dev.pathsmith.engine.order;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopProfile;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.IdList;
import dev.pathsmith.storage.view.Statistics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statistics that one cost model reads of one graph, each fetched when it is first needed. */
final class Figures {
  /** A search from a given node is tried this far, to tell a small one from a large one. */
  static final int PROBED_NODES = 96;

  final GraphView graph;
  final Statistics statistics;
  private final CostModel model;
  private final @Nullable Adjacency[] rows;
  private final @Nullable Hop[] hops;
  private final Closure.@Nullable Spread[] spreads;
  private final Adjacency[][] closureSides;
  private final double[] populations;
  private final Map<List<Integer>, Double> labelledShares = new HashMap<>();
  private final Map<Integer, FewNodes> fewSources = new HashMap<>();
  private @Nullable NodeSet probed;

  /**
   * The pairs that a hop joins, the nodes at each end of them, and the length of the row of each.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Hop(
      double pairs,
      double sources,
      double targets,
      double crowdingBack,
      double[] onward,
      double[] beside) {}

  Figures(CostModel model, GraphView graph) {
    this.model = model;
    this.graph = graph;
    this.statistics = graph.statistics();
    this.rows = new Adjacency[model.hops.size()];
    this.hops = new Hop[rows.length];
    this.spreads = new Closure.Spread[model.closures.size()];
    this.closureSides = new Adjacency[spreads.length][];
    this.populations = new double[model.labels.size()];
  }

  /** How many nodes have a variable's labels; at least 1. */
  double population(int variable) {
    if (populations[variable] == 0) {
      int count = graph.nodeCount();
      for (String label : model.labels.get(variable)) {
        count = Math.min(count, graph.nodeLabel(label).count());
      }
      populations[variable] = Math.max(1, count);
    }
    return populations[variable];
  }

  int degree(int hop, int node) {
    return rows(hop).degreeBound(node);
  }

  /** The nodes that a hop leads anywhere from, if they are few. */
  @Nullable FewNodes fewSources(int hop) {
    IdList sources = statistics.profile(model.hops.get(hop)).sources();
    return sources.count() == 0 || sources.count() > FewNodes.MOST_SOURCES
        ? null
        : fewSources.computeIfAbsent(hop, unused -> new FewNodes(this, sources.all()));
  }

  Adjacency rows(int hop) {
    Adjacency known = rows[hop];
    if (known == null) {
      known = graph.neighbours(model.hops.get(hop));
      rows[hop] = known;
    }
    return known;
  }

  /** How many rows of a hop hold a node. */
  int degreeBack(int hop, int node) {
    return Stream.of(model.hops.get(hop).reversed().sides(graph))
        .mapToInt(side -> side.degree(node))
        .sum();
  }

  Hop hop(int hop) {
    Hop known = hops[hop];
    if (known == null) {
      HopType type = model.hops.get(hop);
      HopProfile back = statistics.profile(type.reversed());
      double pairs = statistics.pairs(type);
      known =
          new Hop(
              pairs,
              ends(statistics.profile(type), pairs),
              ends(back, pairs),
              back.crowding(),
              new double[hops.length],
              new double[hops.length]);
      Arrays.fill(known.onward(), -1);
      Arrays.fill(known.beside(), -1);
      hops[hop] = known;
    }
    return known;
  }

  /**
   * The mean number of neighbours along one hop, of the nodes that another arrives at; NaN if not
   * known.
   */
  double onward(int arriving, int next) {
    double[] known = hop(arriving).onward();
    if (known[next] < 0) {
      known[next] = statistics.onward(model.hops.get(arriving), model.hops.get(next));
    }
    return known[next];
  }

  /**
   * The same, of the nodes that the other hop leaves, each counted once for each of its neighbours.
   */
  double beside(int leaving, int next) {
    double[] known = hop(leaving).beside();
    if (known[next] < 0) {
      known[next] = statistics.onward(model.hops.get(leaving).reversed(), model.hops.get(next));
    }
    return known[next];
  }

  /** The share of the nodes that a closure ends at which have a variable's labels. */
  double shareLabelled(int closure, int variable) {
    return labelledShares.computeIfAbsent(
        List.of(closure, variable),
        unused -> {
          IntPredicate labelled = HopType.labelTest(graph, List.of(model.labels.get(variable)));
          return model.closures.get(closure).steps().stream()
              .limit(4)
              .flatMapToInt(step -> IntStream.of(statistics.arrivals(step)).limit(64))
              .map(node -> labelled.test(node) ? 1 : 0)
              .average()
              .orElse(1);
        });
  }

  Closure.Spread spread(int closure) {
    Closure.Spread known = spreads[closure];
    if (known == null) {
      known = model.closures.get(closure).spread(statistics);
      spreads[closure] = known;
    }
    return known;
  }

  /** About how many nodes a closure reaches from one. Where all reach few, it does not look. */
  double reach(int closure, int node, Budget budget) {
    Closure.Spread spread = spread(closure);
    if (spread.most() < PROBED_NODES) {
      return spread.mean();
    }
    NodeSet seen = probed != null ? probed : new NodeSet(budget, false);
    probed = seen;
    seen.reset(graph.nodeIdLimit());
    if (closureSides[closure] == null) {
      closureSides[closure] = model.closures.get(closure).sides(graph);
    }
    int reached =
        model.closures.get(closure).reach(closureSides[closure], seen, node, PROBED_NODES);
    return reached < PROBED_NODES
        ? reached
        : Math.max(reached, Math.sqrt(spread.mean() * spread.most()));
  }

  /** Edges that a flat graph lacks are taken to have ends of their own. */
  private static double ends(HopProfile profile, double pairs) {
    return Math.max(1, profile.sources().count() > 0 ? profile.sources().count() : pairs);
  }
}
