package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Digraph;
import java.util.Arrays;

/** Puts the vertices of a graph in an order where every arc leads forwards, by Kahn's algorithm. */
final class TopologicalOrder {
  /** The order, once it is found. */
  int[] vertices = {};

  /** How many vertices it has. */
  int size;

  private int[] waiting = {};

  /** Takes so many vertices to be in order as they are. */
  void keep(int count) {
    vertices = vertices.length < count ? new int[count] : vertices;
    for (int vertex = 0; vertex < count; vertex++) {
      vertices[vertex] = vertex;
    }
    size = count;
  }

  /** The same for just some vertices, which have a bit each. */
  void keep(long[] chosen, int count) {
    vertices = vertices.length < count ? new int[count] : vertices;
    int placed = 0;
    for (int word = 0; word < chosen.length; word++) {
      for (long rest = chosen[word]; rest != 0; rest &= rest - 1) {
        vertices[placed++] = word << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    size = placed;
  }

  /** Finds it, and says whether there is one. */
  boolean find(Budget budget, Digraph graph) {
    vertices = vertices.length <= graph.size ? new int[2 * graph.size + 1] : vertices;
    waiting = waiting.length < graph.size ? new int[2 * graph.size] : waiting;
    int[] order = vertices;
    int[] before = waiting;
    int[] heads = graph.heads;
    Arrays.fill(before, 0, graph.size, 0);
    for (int arc = 0; arc < graph.arcCount; arc++) {
      before[heads[arc]]++;
    }
    int placed = 0;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      order[placed] = vertex;
      placed += before[vertex] == 0 ? 1 : 0;
    }
    for (int i = 0; i < placed; i++) {
      budget.tick();
      for (int arc = graph.firstArc[order[i]], end = graph.firstArc[order[i] + 1];
          arc < end;
          arc++) {
        order[placed] = heads[arc];
        placed += --before[heads[arc]] == 0 ? 1 : 0;
      }
    }
    size = placed;
    return placed == graph.size;
  }
}
