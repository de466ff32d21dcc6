package dev.pathsmith.storage.view;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import dev.pathsmith.storage.collect.IntPair;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A graph with its indexes. Immutable and thread-safe. A name that the graph lacks resolves to
 * something empty, and resolving a name costs about one hash look-up.
 */
public abstract class GraphView implements Graph {
  /** For the storage classes. */
  protected GraphView() {}

  /** The edges with this label, by the node that they start at. */
  public abstract Adjacency out(String label);

  /** The edges with this label, by the node that they end at. */
  public abstract Adjacency in(String label);

  /** The edges of every label, by the node that they start at. */
  public abstract Adjacency outAny();

  /** The edges of every label, by the node that they end at. */
  public abstract Adjacency inAny();

  /**
   * The nodes that a hop leads to, each once in a row, all with the hop's far labels. {@link
   * Adjacency#edge} must not be called on the result, and one thread at a time may use it.
   */
  public abstract Adjacency neighbours(HopType hop);

  /**
   * Nodes with a hop's near labels, among them all that it leads anywhere from; null if none are
   * listed.
   */
  protected abstract @Nullable IdList sources(HopType hop);

  /**
   * The nodes with a label, or all, in order of a property, and last those that lack it. It is null
   * unless the property's values are packed and nothing has changed since the graph was flat.
   */
  public abstract @Nullable IdList sorted(
      @Nullable String label, String property, boolean descending);

  /** What the cost of a search in this graph is estimated from. */
  public abstract Statistics statistics();

  /**
   * The fewest nodes that can be listed which include all with a label, if one is given, and with
   * all these hops.
   */
  public final IdList candidates(@Nullable String label, HopType... hops) {
    IdList fewest = label != null ? nodeLabel(label) : IdList.allNodes(this);
    for (HopType hop : hops) {
      IdList listed = sources(hop);
      fewest = listed != null && listed.count() <= fewest.count() ? listed : fewest;
    }
    return fewest;
  }

  /** The nodes with this label. */
  public abstract NodeLabel nodeLabel(String label);

  /** A property of the nodes. */
  public abstract Column nodeColumn(String name);

  /** A property of the edges. */
  public abstract Column edgeColumn(String name);

  /** The labels that at least one edge has. */
  public abstract Set<String> edgeLabels();

  /** The number of nodes, holes aside. */
  @Override
  public abstract int nodeCount();

  /** Whether an id below {@link #nodeIdLimit} is a node and not a hole. */
  public abstract boolean hasNode(int node);

  /** As {@link #find(Object)}, without boxing. */
  public abstract int find(long key);

  /** The nodes with two keys, as an {@link IntPair}. It may be faster than finding each in turn. */
  public long findBoth(Object first, Object second) {
    return IntPair.of(find(first), find(second));
  }

  /** The class that every key has exactly, or {@code Object} if they differ or it is not known. */
  public abstract Class<?> keyClass();

  /** A node's key, where {@link #keyClass} is {@code String}. It may be faster than a cast. */
  public String textKey(int node) {
    return (String) Objects.requireNonNull(key(node));
  }

  /** The keys of the first {@code count} of these nodes, in a new array. */
  public abstract Object[] keys(int[] nodes, int count);

  /** A copy of a node, which holds no reference to this graph. */
  public abstract Node node(int node);

  /** A copy of an edge, which holds no reference to this graph. */
  public abstract Edge edge(int edge);
}
