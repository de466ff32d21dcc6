package dev.pathsmith;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A directed multigraph with labels and properties, as queries read it.
 *
 * <p>Nodes and edges are numbered from 0, each on their own, and the numbers may have holes. A
 * graph must not change once it has been queried, and must be safe to read from many threads.
 * Whatever a search needs beyond the abstract methods is indexed on first use.
 */
public interface Graph {
  /** Stands for no node. */
  int NONE = -1;

  /** One more than the highest node id. */
  int nodeIdLimit();

  /** The key of a node, or null if the id is a hole. */
  @Nullable Object key(int node);

  /**
   * The id of the node with this key, or {@link #NONE}. Numbers are equal by value; a query passes
   * a whole number as a {@code Long}.
   */
  int find(Object key);

  /** The labels of a node. */
  Set<String> labels(int node);

  /** The properties of a node. A {@code Collection} is several values. */
  Map<String, Object> nodeProperties(int node);

  /** One more than the highest edge id. */
  int edgeIdLimit();

  /** The node that an edge starts at, or {@link #NONE} if the id is a hole. */
  int from(int edge);

  /** The node that an edge ends at. */
  int to(int edge);

  /** The label of an edge. */
  String label(int edge);

  /** The properties of an edge. A {@code Collection} is several values. */
  Map<String, Object> edgeProperties(int edge);

  /** Every node. */
  default Stream<Node> nodes() {
    throw new UnsupportedOperationException();
  }

  /** Every edge. */
  default Stream<Edge> edges() {
    throw new UnsupportedOperationException();
  }
}
