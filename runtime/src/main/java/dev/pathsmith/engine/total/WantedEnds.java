package dev.pathsmith.engine.total;

import dev.pathsmith.engine.path.PathSearch;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of an explored graph at which the wanted paths end, and those that lead to one. Each
 * is found when it is first needed.
 */
final class WantedEnds {
  private final PathExplorer explorer;
  private final int target;
  private final @Nullable IntToLongFunction rowsOfEnd;
  private long @Nullable [] weights;
  private boolean @Nullable [] useful;
  private boolean knowsUseful;

  WantedEnds(PathExplorer explorer, int target, @Nullable IntToLongFunction rowsOfEnd) {
    this.explorer = explorer;
    this.target = target;
    this.rowsOfEnd = rowsOfEnd;
  }

  /** Whether a path that ends at a vertex matches the link. */
  boolean isEnd(int vertex) {
    return explorer.graph.isEnd(vertex)
        && (target == PathSearch.ANY || target == explorer.graph.node(vertex));
  }

  /** How many rows a path stands for if it ends at a vertex. */
  long weight(int vertex) {
    if (!isEnd(vertex) || rowsOfEnd == null) {
      return isEnd(vertex) ? 1 : 0;
    }
    if (weights == null) {
      weights = new long[explorer.graph.size];
      Arrays.fill(weights, -1);
    }
    int node = explorer.hasTwins ? explorer.nodes.ofVertex(vertex) : vertex;
    if (weights[node] < 0) {
      weights[node] = rowsOf(explorer.graph.node(vertex));
    }
    return weights[node];
  }

  /** Whether that is one at every vertex. */
  boolean isEverywhereOnce() {
    return target == PathSearch.ANY
        && rowsOfEnd == null
        && explorer.graph.endCount() == explorer.order.size;
  }

  /** The same for a node. */
  long rowsOf(int end) {
    return rowsOfEnd == null ? 1 : rowsOfEnd.applyAsLong(end);
  }

  /** Which vertices lead to a wanted end; null if all do. */
  boolean @Nullable [] useful() {
    if (!knowsUseful) {
      TopologicalOrder order = explorer.order;
      int firstOther = isEverywhereOnce() ? order.size : 0;
      while (firstOther < order.size && weight(order.vertices[firstOther]) != 0) {
        firstOther++;
      }
      useful = firstOther < order.size ? leadingOn(explorer.graph) : null;
      knowsUseful = true;
    }
    return useful;
  }

  private boolean[] leadingOn(PathGraph graph) {
    boolean[] leadsOn = new boolean[graph.size];
    for (int i = explorer.order.size - 1; i >= 0; i--) {
      int vertex = explorer.order.vertices[i];
      leadsOn[vertex] = weight(vertex) != 0;
      for (int arc = graph.firstArc[vertex];
          !leadsOn[vertex] && arc < graph.firstArc[vertex + 1];
          arc++) {
        leadsOn[vertex] = leadsOn[graph.heads[arc]];
      }
    }
    return leadsOn;
  }
}
