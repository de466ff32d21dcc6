package dev.pathsmith.engine.total;

import dev.pathsmith.engine.path.PathSearch;
import dev.pathsmith.engine.path.Walk;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.storage.view.GraphView;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out totals by listing the paths, where the cycles of the data are too large for anything
 * else. It needs little memory.
 */
final class PathListing {
  /** The set of the path at hand. The results come after it. */
  private static final int ONE_PATH = 0;

  private final PathSearch search;
  private final List<BoxedCells> cells;
  private final Results results;
  private final Pairs nodes = new Pairs();

  PathListing(PathSearch search, List<BoxedCells> cells, Results results) {
    this.search = search;
    this.cells = cells;
    this.results = results;
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).reset(1);
      results.cells[i] = cells.get(i);
    }
  }

  /** Adds the paths from one start, to the results of their ends or of that start. */
  void list(
      GraphView graph,
      int start,
      long weight,
      int target,
      IntToLongFunction endWeight,
      boolean byStart) {
    for (search.between(graph, start, target); search.next(); ) {
      long ofEnd = endWeight.applyAsLong(search.end());
      if (ofEnd == 0) {
        continue;
      }
      int node = byStart ? start : search.end();
      if (nodes.add(node, 0) && !byStart) {
        results.add(node, nodes.size());
      }
      Walk path =
          cells.stream().allMatch(each -> each.total.along == PathTotal.Along.NOTHING)
              ? null
              : search.path();
      for (BoxedCells each : cells) {
        add(each, path, byStart ? ofEnd : weight, setOf(node));
      }
    }
  }

  /** The set of a node's paths, or {@link Pairs#ABSENT}. */
  int setOf(int node) {
    return nodes.has(node, 0) ? nodes.indexOf(node, 0) + 1 : Pairs.ABSENT;
  }

  private static void add(BoxedCells cells, @Nullable Walk path, long weight, int set) {
    cells.include(set);
    cells.clear(ONE_PATH);
    cells.seed(ONE_PATH, weight);
    PathTotal.Along along = cells.total.along;
    for (int i = 0;
        path != null
            && along != PathTotal.Along.NOTHING
            && i < path.length() + (along == PathTotal.Along.NODES ? 1 : 0);
        i++) {
      cells.extend(ONE_PATH, along == PathTotal.Along.NODES ? path.node(i) : path.edge(i));
    }
    cells.merge(set, ONE_PATH);
  }
}
