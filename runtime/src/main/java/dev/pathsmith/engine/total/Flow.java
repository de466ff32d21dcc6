package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Pairs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over an explored graph in topological order, which carries all the totals. It takes a
 * few vertices at a time, so that each total runs a loop of its own while their arcs are in the
 * processor's cache.
 */
final class Flow {

  private final Budget budget;
  private final PathExplorer explorer;
  private final boolean byStart;
  private final Batch batch = new Batch();

  Flow(Budget budget, PathExplorer explorer, boolean byStart) {
    this.budget = budget;
    this.explorer = explorer;
    this.byStart = byStart;
  }

  /**
   * Gives each vertex the paths that start there, or those that end there. Unless {@code only} is
   * null, it keeps to those vertices.
   */
  void run(
      List<? extends Cells> totals, Starts starts, WantedEnds ends, boolean @Nullable [] only) {
    PathGraph graph = explorer.graph;
    for (Cells cells : totals) {
      cells.reset(graph.size);
      for (int i = 0; !byStart && i < starts.size(); i++) {
        if (graph.roots.get(i) != Pairs.ABSENT) {
          cells.seed(graph.roots.get(i), starts.weight(i));
        }
      }
    }
    int[] order = explorer.order.vertices;
    int size = explorer.order.size;
    boolean once = ends.isEverywhereOnce();
    batch.only = only;
    for (int done = 0; done < size; ) {
      int count = 0;
      int work = 0;
      for (; done < size && count < Batch.MOST; done++) {
        int vertex = order[byStart ? size - 1 - done : done];
        batch.vertices[count] = vertex;
        batch.ending[count] = once || !byStart ? 1 : ends.weight(vertex);
        count += only == null || only[vertex] ? 1 : 0;
        work += 1 + graph.firstArc[vertex + 1] - graph.firstArc[vertex];
      }
      batch.size = count;
      budget.spend(work);
      for (Cells cells : totals) {
        cells.readAhead(graph, batch);
        if (byStart) {
          cells.pull(graph, batch);
        } else {
          cells.push(graph, batch);
        }
      }
    }
  }
}
