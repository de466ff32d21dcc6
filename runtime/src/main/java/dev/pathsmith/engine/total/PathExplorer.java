package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.path.BothEnds;
import dev.pathsmith.engine.path.Mode;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.RowsIndex;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a graph without cycles whose ways are just the paths of one link. It gives up where the
 * data's own cycles would make that too large.
 */
public final class PathExplorer {
  /** Which paths count. */
  public enum Paths {
    /** All those of the mode. */
    ALL,
    /**
     * The shortest walks, which the compiler knows to be of the mode; in a SIMPLE one, once they
     * keep off their start.
     */
    SHORTEST_WALKS,
    /** The shortest of the mode. */
    SHORTEST
  }

  /**
   * The most vertices that the cycles may add, with components of up to {@link #FEW} nodes. Larger
   * ones take more memory for each, and get fewer.
   */
  private static final int MOST_ADDED = 1 << 20;

  private static final int FEW = 1024;

  /** In a larger component it is quicker to search for each shortest path. */
  private static final int LARGEST_FOR_SHORTEST = 12;

  /** A sweep of an index reads a bit for each node, which pays once one in so many is reached. */
  private static final int SWEPT_SHARE = 1024;

  final PathGraph graph;
  final NodeGraph nodes = new NodeGraph();
  final TopologicalOrder order = new TopologicalOrder();

  /**
   * Whether paths may end at some node in several states. Only then are its nodes numbered for
   * sure.
   */
  boolean hasTwins;

  private final Budget budget;
  private final Steps steps;
  private final RankedExplorer ranked;
  private final Mode mode;
  private final Paths paths;
  private final @Nullable BothEnds guide;

  /**
   * Creates one; with a guide, shortest walks are sought only where a search from both ends has
   * found the way.
   */
  public PathExplorer(
      Budget budget, Steps steps, Mode mode, Paths paths, @Nullable BothEnds guide) {
    this.budget = budget;
    this.steps = steps;
    this.mode = mode;
    this.paths = paths;
    this.guide = guide;
    this.graph = new PathGraph(budget);
    this.ranked = new RankedExplorer(budget, steps, graph, order);
  }

  /** Fills the graph and its order, and says whether it could. Shortest paths have one start. */
  boolean explore(GraphView view, Starts starts, int target, IntPredicate isWanted) {
    int nodeLimit = view.nodeIdLimit();
    if (paths == Paths.SHORTEST_WALKS) {
      int start = starts.node(0);
      boolean isJoined = guide == null || guide.joins(view, start, target);
      return graph.exploreShortest(
              nodeLimit,
              steps,
              starts,
              target,
              (from, node, state, depth) ->
                  isJoined
                      && (mode != Mode.SIMPLE || depth == 1 || from != start)
                      && (guide == null || guide.mayPass(node, state, depth)),
              Integer.MAX_VALUE)
          && finish(nodeLimit);
    }
    if (exploreAll(nodeLimit, starts)) {
      hasTwins = false;

      return true;
    }
    if (mode == Mode.WALK) {
      return finish(nodeLimit);
    }
    hasTwins = nodes.number(nodeLimit, graph);
    nodes.link(graph);
    if (order.find(budget, nodes.arcs)) {
      return paths == Paths.ALL
          ? !hasTwins || order.find(budget, graph)
          : again(nodeLimit, steps, starts, target, Integer.MAX_VALUE);
    }
    WithoutRepeats acyclic = new WithoutRepeats(budget, steps, mode, graph, nodes, isWanted);
    int largest = acyclic.largest();
    long most = largest <= FEW ? 4L * graph.size + MOST_ADDED : (long) MOST_ADDED * FEW / largest;
    return (paths == Paths.ALL || largest <= LARGEST_FOR_SHORTEST)
        && again(nodeLimit, acyclic, starts, target, (int) Math.min(most, Integer.MAX_VALUE));
  }

  /** Takes every move, and says whether an index gave them, so that they are in order. */
  private boolean exploreAll(int nodeLimit, Starts starts) {
    Adjacency loop = paths == Paths.ALL ? steps.repeatedRows() : null;
    RowsIndex<RankedRows> account = loop == null ? null : RowsIndex.of(loop, RankedRows.class);
    if (loop == null || account == null) {
      graph.exploreAll(nodeLimit, steps, starts, Integer.MAX_VALUE);
      return false;
    }
    int few = nodeLimit / SWEPT_SHARE;
    Supplier<@Nullable RankedRows> builder = () -> RankedRows.of(budget, loop, nodeLimit);
    // The starts' own rows are read for sure, so from all nodes even the first pass has the index.
    long paid = account.get() == null && starts.size() > few ? starts.workIn(loop) : 0;
    account.pay(nodeLimit, paid, builder);
    RankedRows index = account.get();
    if (index != null) {
      if (starts.size() <= few && graph.exploreAll(nodeLimit, steps, starts, few)) {
        return false;
      }
      if (ranked.explore(index, starts)) {
        return true;
      }
    }
    graph.exploreAll(nodeLimit, steps, starts, Integer.MAX_VALUE);
    if (graph.size > few) {
      account.pay(nodeLimit, Math.max(0, (long) graph.size + graph.arcCount - paid), builder);
    }
    return false;
  }

  private boolean again(int nodeLimit, Steps acyclic, Starts starts, int target, int most) {
    return (paths == Paths.ALL
            ? graph.exploreAll(nodeLimit, acyclic, starts, most)
            : graph.exploreShortest(
                nodeLimit, acyclic, starts, target, (from, node, state, depth) -> true, most))
        && finish(nodeLimit);
  }

  private boolean finish(int nodeLimit) {
    hasTwins = nodes.number(nodeLimit, graph);
    return order.find(budget, graph);
  }
}
