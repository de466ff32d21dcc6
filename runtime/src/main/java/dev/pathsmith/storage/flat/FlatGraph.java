package dev.pathsmith.storage.flat;

import dev.pathsmith.storage.collect.Indexed;
import dev.pathsmith.storage.collect.Once;
import dev.pathsmith.storage.collect.ValueTable;
import dev.pathsmith.storage.column.NodeLabels;
import dev.pathsmith.storage.column.PropertyTable;
import dev.pathsmith.storage.rows.PatternIndexes;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.IdList;
import dev.pathsmith.storage.view.NodeLabel;
import dev.pathsmith.storage.view.Serials;
import dev.pathsmith.storage.view.Statistics;
import dev.pathsmith.storage.view.StoredGraph;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A graph in arrays, without holes. */
public final class FlatGraph extends StoredGraph implements Indexed<FlatGraph> {
  private final ValueTable keys;
  private final Class<?> keyClass;

  /** The labels of each node, up to the last that has any. */
  private final List<Set<String>> labelSets;

  private final Once<NodeLabels> nodeLabels = new Once<>();
  private final PropertyTable nodeProperties;
  private final EdgeTable edges;
  private final PropertyTable edgeProperties;
  private final Serials serials;
  private final PatternIndexes patternIndexes = new PatternIndexes();

  FlatGraph(
      ValueTable keys,
      List<Set<String>> labelSets,
      PropertyTable nodeProperties,
      EdgeTable edges,
      PropertyTable edgeProperties,
      Serials serials) {
    this.keys = keys;
    this.keyClass = keys.valueClass();
    this.labelSets = labelSets;
    this.nodeProperties = nodeProperties;
    this.edges = edges;
    this.edgeProperties = edgeProperties;
    this.serials = serials;
  }

  @Override
  public int nodeIdLimit() {
    return keys.size();
  }

  @Override
  public int nodeCount() {
    return keys.size();
  }

  @Override
  public boolean hasNode(int node) {
    return true;
  }

  @Override
  public Object key(int node) {
    return keys.get(node);
  }

  @Override
  public String textKey(int node) {
    return keys.getText(node);
  }

  @Override
  public Object[] keys(int[] nodes, int count) {
    return keys.getAll(nodes, count);
  }

  @Override
  public Class<?> keyClass() {
    return keyClass;
  }

  @Override
  public int find(Object key) {
    return keys.find(key);
  }

  @Override
  public long findBoth(Object first, Object second) {
    return keys.findBoth(first, second);
  }

  @Override
  public int find(long key) {
    return keys.find(key);
  }

  @Override
  public Set<String> labels(int node) {
    return node < labelSets.size() ? labelSets.get(node) : Set.of();
  }

  @Override
  public NodeLabel nodeLabel(String label) {
    return nodeLabels.get(this, NodeLabels::new).get(label);
  }

  @Override
  public Column nodeColumn(String name) {
    return nodeProperties.column(name);
  }

  @Override
  public void forEachNodeProperty(int node, BiConsumer<String, Object> action) {
    nodeProperties.forEach(node, action);
  }

  @Override
  public int edgeIdLimit() {
    return edges.to.length;
  }

  @Override
  public int edgeCount() {
    return edges.to.length;
  }

  @Override
  public int from(int edge) {
    return edges.from()[edge];
  }

  @Override
  public int to(int edge) {
    return edges.to[edge];
  }

  @Override
  public String label(int edge) {
    return edges.label(edge);
  }

  @Override
  public long serial(int edge) {
    return serials.of(edge);
  }

  @Override
  public Set<String> edgeLabels() {
    return edges.labels();
  }

  @Override
  public Column edgeColumn(String name) {
    return edgeProperties.column(name);
  }

  @Override
  public void forEachEdgeProperty(int edge, BiConsumer<String, Object> action) {
    edgeProperties.forEach(edge, action);
  }

  @Override
  public Adjacency out(String label) {
    return edges.out(label);
  }

  @Override
  public Adjacency in(String label) {
    return edges.in(label);
  }

  @Override
  public Adjacency outAny() {
    return edges.outAny();
  }

  @Override
  public Adjacency inAny() {
    return edges.inAny();
  }

  @Override
  public void indexLike(FlatGraph old, Counterparts counterparts) {
    nodeLabels.buildLike(old.nodeLabels, () -> nodeLabel(""));
    counterparts.pair(nodeProperties, old.nodeProperties);
    // Columns before rows, whose partitions are keyed by them.
    counterparts.pair(edgeProperties, old.edgeProperties);
    counterparts.pair(edges, old.edges);
    patternIndexes.buildLike(this, old.patternIndexes);
  }

  @Override
  public Adjacency neighbours(HopType hop) {
    return patternIndexes.neighbours(this, hop);
  }

  @Override
  protected IdList sources(HopType hop) {
    return statistics().profile(hop).sources();
  }

  @Override
  public @Nullable IdList sorted(@Nullable String label, String property, boolean descending) {
    return patternIndexes.sorted(this, label, property, descending);
  }

  @Override
  public Statistics statistics() {
    return new Statistics(this, patternIndexes);
  }
}
