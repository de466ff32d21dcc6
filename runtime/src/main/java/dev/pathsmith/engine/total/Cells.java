package dev.pathsmith.engine.total;

import dev.pathsmith.engine.step.Ints;
import org.jspecify.annotations.Nullable;

/** What one total is for each of some sets of paths, which are numbered. A set starts empty. */
abstract class Cells {
  final PathTotal total;

  Cells(PathTotal total) {
    this.total = total;
  }

  /** Makes so many empty sets. */
  abstract void reset(int count);

  /** Adds to a set so many paths that have passed nothing yet. */
  abstract void seed(int set, long paths);

  /** Lets every path of a set pass an edge or a node. */
  abstract void extend(int set, int element);

  /** Adds the paths of one set to another. */
  abstract void merge(int into, int from);

  /** Adds the paths of one set to another, after each has passed an edge. */
  abstract void mergeAfter(int into, int from, int edge);

  /** The total of a set that is not empty. */
  abstract @Nullable Object result(int set);

  /** Says that some sets will soon be asked for, so that the waits for memory can overlap. */
  void expect(Ints sets, int begin, int end) {}

  /** Says which vertices will next be pulled to or pushed from. */
  void readAhead(PathGraph graph, Batch batch) {}

  /** As {@link #extend}, for a vertex's own set and node. */
  void passNode(PathGraph graph, int vertex) {
    extend(vertex, graph.node(vertex));
  }

  /** As {@link #mergeAfter}, for the edge of an arc. */
  void passArc(PathGraph graph, int into, int from, int arc) {
    mergeAfter(into, from, graph.edges[arc]);
  }

  /** Hands the paths that end at each vertex on to its heads. */
  final void push(PathGraph graph, Batch batch) {
    int[] heads = graph.heads;
    for (int i = 0; i < batch.size; i++) {
      int vertex = batch.vertices[i];
      if (total.along == PathTotal.Along.NODES) {
        passNode(graph, vertex);
      }
      for (int arc = graph.firstArc[vertex], end = graph.firstArc[vertex + 1]; arc < end; arc++) {
        if (batch.takes(heads[arc])) {
          flow(graph, heads[arc], vertex, arc);
        }
      }
    }
  }

  /** Gives each vertex the paths that end there, and those that go on from its heads. */
  void pull(PathGraph graph, Batch batch) {
    int[] heads = graph.heads;
    for (int i = 0; i < batch.size; i++) {
      int vertex = batch.vertices[i];
      if (batch.ending[i] != 0) {
        seed(vertex, batch.ending[i]);
      }
      for (int arc = graph.firstArc[vertex], end = graph.firstArc[vertex + 1]; arc < end; arc++) {
        if (batch.takes(heads[arc])) {
          flow(graph, vertex, heads[arc], arc);
        }
      }
      if (total.along == PathTotal.Along.NODES) {
        passNode(graph, vertex);
      }
    }
  }

  private void flow(PathGraph graph, int into, int from, int arc) {
    if (total.along == PathTotal.Along.EDGES) {
      passArc(graph, into, from, arc);
    } else {
      merge(into, from);
    }
  }
}
