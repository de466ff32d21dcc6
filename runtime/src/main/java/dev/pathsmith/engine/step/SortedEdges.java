package dev.pathsmith.engine.step;

import dev.pathsmith.storage.collect.PaidIndex;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.GraphView;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one label in order of a property. Each is sorted when it is first read. The graph
 * keeps the long ones, for as long as those edges and properties do not change.
 */
public final class SortedEdges {
  /** A row up to this length is not worth keeping, or sweeping. */
  static final int FEW = 8;

  private final Adjacency rows;
  private final Column property;
  private final @Nullable Column arrival;
  private final Map<Integer, SortedRow> sorted = new ConcurrentHashMap<>();

  private final int nodeLimit;
  private final PaidIndex<Connections> connections = new PaidIndex<>();

  private record Key(
      @Nullable String label, boolean leaving, String property, @Nullable String arrival) {}

  private SortedEdges(GraphView graph, Key key) {
    String label = key.label();
    this.nodeLimit = graph.nodeIdLimit();
    this.rows =
        label == null
            ? (key.leaving() ? graph.outAny() : graph.inAny())
            : key.leaving() ? graph.out(label) : graph.in(label);
    this.property = graph.edgeColumn(key.property());
    this.arrival = key.arrival() == null ? null : graph.edgeColumn(key.arrival());
  }

  /**
   * Those of a graph.
   *
   * @param label null for every label
   * @param arrival a second property to rank beside each edge, if any
   */
  @SuppressWarnings(
      "ReferenceEquality") // A changed graph has other objects for just what has changed.
  public static SortedEdges of(
      GraphView graph,
      @Nullable String label,
      boolean leaving,
      String property,
      @Nullable String arrival) {
    Key key = new Key(label, leaving, property, arrival);
    SortedEdges own = new SortedEdges(graph, key);
    SortedEdges kept =
        graph.statistics().figure(key, SortedEdges.class, flat -> new SortedEdges(flat, key));
    return kept.rows == own.rows && kept.property == own.property && kept.arrival == own.arrival
        ? kept
        : own;
  }

  /** All the edges in one order, once they are built. */
  public @Nullable Connections connections() {
    return connections.get();
  }

  /**
   * Reports a search that looked at so many edges. Once searches have paid for it, builds {@link
   * #connections}.
   */
  public void pay(long edges) {
    Column ranked = arrival;
    if (ranked != null) {
      connections.pay(
          edges,
          (long) nodeLimit + rows.edgeCount(),
          () -> Connections.of(rows, nodeLimit, property, ranked));
    }
  }

  SortedRow row(int node) {
    SortedRow row = sorted.get(node);
    if (row == null) {
      row = new SortedRow(rows, node, property, arrival);
      if (row.edges.length > FEW) {
        sorted.put(node, row);
      }
    }
    return row;
  }
}
