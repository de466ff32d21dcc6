package dev.pathsmith.storage.overlay;

import dev.pathsmith.storage.collect.Once;
import dev.pathsmith.storage.persistent.Bits;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.IdList;
import dev.pathsmith.storage.view.NodeLabel;
import dev.pathsmith.storage.view.Statistics;
import dev.pathsmith.storage.view.StoredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A base, which is never an overlay, with all changes since. It has the base's ids, with holes for
 * what was deleted, and holds no earlier overlay.
 */
public final class Overlay extends StoredGraph {
  /** How many array entries can be copied or scanned for one unit of the {@link ReadOverhead}. */
  static final int COPIES_PER_UNIT = 32;

  /** Flattening is due when the changes pass one in so many of the base's nodes and edges. */
  private static final int CHANGE_SHARE = 32;

  /** What flattening costs however small the graph is, counted in nodes and edges. */
  private static final int FIXED_COST = 2048;

  final StoredGraph base;
  final NodeDelta nodes;
  final EdgeDelta edges;
  final ReadOverhead overhead;
  final Journal journal;
  final long changes;
  private final long flatteningCost;

  Overlay(
      StoredGraph base,
      NodeDelta nodes,
      EdgeDelta edges,
      ReadOverhead overhead,
      Journal journal,
      long changes) {
    this.base = base;
    this.nodes = nodes;
    this.edges = edges;
    this.overhead = overhead;
    this.journal = journal;
    this.changes = changes;
    flatteningCost = (long) FIXED_COST + base.nodeIdLimit() + base.edgeIdLimit();
  }

  /** The graph that the changes lie over, which holds the indexes. */
  public StoredGraph base() {
    return base;
  }

  /** Whether enough has changed, or readers have lost enough time, to pay for a flat copy. */
  public boolean isWorthFlattening() {
    return changes * CHANGE_SHARE > flatteningCost || overhead.paid() > flatteningCost;
  }

  /** Notes that so many queries have begun on this graph; each is a little slower than if flat. */
  public void countQueries(int queries) {
    overhead.payForTests(queries);
  }

  @Override
  public int nodeIdLimit() {
    return nodes.idLimit;
  }

  @Override
  public int nodeCount() {
    return nodes.count;
  }

  @Override
  public boolean hasNode(int node) {
    return nodes.has(node);
  }

  @Override
  public @Nullable Object key(int node) {
    return nodes.key(node);
  }

  @Override
  public String textKey(int node) {
    return node < base.nodeIdLimit() ? base.textKey(node) : super.textKey(node);
  }

  @Override
  public Object[] keys(int[] ids, int count) {
    int baseLimit = base.nodeIdLimit();
    if (nodes.idLimit == baseLimit) {
      return base.keys(ids, count);
    }
    // The base copies keys far faster in bulk, so an old node stands in for each new one at first.
    int standIn =
        Arrays.stream(ids, 0, count).filter(id -> id < baseLimit).findFirst().orElse(NONE);
    if (standIn == NONE) {
      return super.keys(ids, count);
    }
    int[] old = new int[count];
    for (int i = 0; i < count; i++) {
      old[i] = ids[i] < baseLimit ? ids[i] : standIn;
    }
    Object[] keys = base.keys(old, count);
    for (int i = 0; i < count; i++) {
      if (ids[i] >= baseLimit) {
        keys[i] = requireKey(ids[i]);
      }
    }
    return keys;
  }

  @Override
  public Class<?> keyClass() {
    return nodes.keyClass;
  }

  @Override
  public int find(Object key) {
    return nodes.find(key);
  }

  @Override
  public int find(long key) {
    return nodes.find(key);
  }

  @Override
  public Set<String> labels(int node) {
    return nodes.labels(node);
  }

  @Override
  public NodeLabel nodeLabel(String label) {
    return nodes.label(label, overhead);
  }

  @Override
  public Column nodeColumn(String name) {
    return nodes.properties.column(name, overhead);
  }

  @Override
  public void forEachNodeProperty(int node, BiConsumer<String, Object> action) {
    nodes.properties.forEach(node, action);
  }

  @Override
  public int edgeIdLimit() {
    return edges.idLimit;
  }

  @Override
  public int edgeCount() {
    return edges.count();
  }

  @Override
  public int from(int edge) {
    return edges.from(edge);
  }

  @Override
  public int to(int edge) {
    return edges.to(edge);
  }

  @Override
  public String label(int edge) {
    return edges.label(edge);
  }

  @Override
  public long serial(int edge) {
    return edges.serial(edge);
  }

  @Override
  public Set<String> edgeLabels() {
    return edges.labels();
  }

  @Override
  public Column edgeColumn(String name) {
    return edges.properties.column(name, overhead);
  }

  @Override
  public void forEachEdgeProperty(int edge, BiConsumer<String, Object> action) {
    edges.properties.forEach(edge, action);
  }

  @Override
  public void forEachEdgeBetween(int from, String label, int to, IntConsumer action) {
    edges.forEachBetween(from, label, to, action);
  }

  @Override
  public Adjacency out(String label) {
    return edges.rows(label).out().over(base.out(label), overhead);
  }

  @Override
  public Adjacency in(String label) {
    return edges.rows(label).in().over(base.in(label), overhead);
  }

  @Override
  public Adjacency outAny() {
    return edges.anyLabel.out().over(base.outAny(), overhead);
  }

  @Override
  public Adjacency inAny() {
    return edges.anyLabel.in().over(base.inAny(), overhead);
  }

  @Override
  public Adjacency neighbours(HopType hop) {
    List<Bits> touched = new ArrayList<>();
    for (EdgeDelta.Directions rows :
        hop.labels().isEmpty()
            ? List.of(edges.anyLabel)
            : hop.labels().stream().map(edges::rows).toList()) {
      if (hop.along() && !rows.out().touched().isEmpty()) {
        touched.add(rows.out().touched());
      }
      if (hop.against() && !rows.in().touched().isEmpty()) {
        touched.add(rows.in().touched());
      }
    }
    // Finding the rows that hold a relabelled node would cost each snapshot as much as its changes.
    boolean relabelled = hop.far().stream().anyMatch(nodes::isRelabelled);
    if (touched.isEmpty() && !relabelled) {
      return base.neighbours(hop);
    }
    Bits[] marks = touched.toArray(new Bits[0]);
    IntPredicate changed =
        node -> {
          for (Bits bits : marks) {
            if (bits.has(node)) {
              return true;
            }
          }
          return relabelled;
        };
    return new PatchedHop(
        base.neighbours(hop),
        changed,
        hop.sides(this),
        HopType.labelTest(this, hop.far()),
        overhead);
  }

  @Override
  protected @Nullable IdList sources(HopType hop) {
    Adjacency[] sides = hop.sides(this);
    if (!hop.near().isEmpty() || sides.length > 1) {
      return null;
    }
    // Only a rare label lists its sources, and then not before a scan asks.
    return hop.sides(base)[0].sources() == null
        ? null
        : new IdList() {
          private final Once<int[]> listed = new Once<>();

          @Override
          public int count() {
            return Math.min(sides[0].edgeCount(), nodeCount());
          }

          @Override
          public int[] first(int wanted) {
            return listed.get(sides[0], rows -> Objects.requireNonNull(rows.sources()));
          }
        };
  }

  @Override
  public @Nullable IdList sorted(@Nullable String label, String property, boolean descending) {
    boolean unchanged =
        label != null
            && nodeLabel(label) == base.nodeLabel(label)
            && nodeColumn(property).packed().isComplete();
    return unchanged ? base.sorted(label, property, descending) : null;
  }

  @Override
  public Statistics statistics() {
    return base.statistics().carriedTo(this);
  }
}
