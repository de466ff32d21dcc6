package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.step.PaidIndex;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.NodeLabel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The labels that a search's ends must have. They are tested only until it is known that every edge
 * which a path can end with leads to such a node, as it does where a schema implies the labels.
 */
public final class EndLabels {
  private final IntPredicate holdOf;
  private final boolean mayEndAtStart;
  private final int nodeLimit;
  private final @Nullable Proof proof;
  private final Kept kept = new Kept();

  private record Key(List<String> labels, List<HopType> lastSteps) {}

  /**
   * Whether some rows lead only to labelled nodes. It is checked once the tests have paid for it.
   */
  private record Proof(List<Adjacency> rows, List<NodeLabel> labels, PaidIndex<Boolean> holds) {
    static Proof of(GraphView graph, Key key) {
      return new Proof(
          key.lastSteps().stream().flatMap(step -> Stream.of(step.sides(graph))).toList(),
          key.labels().stream().map(graph::nodeLabel).toList(),
          new PaidIndex<>());
    }
  }

  /**
   * Creates one for a graph.
   *
   * @param mayEndAtStart whether a path may have no edges
   * @param lastSteps the steps that a path can end with; none if some are not edges of the graph
   */
  public EndLabels(
      GraphView graph, List<String> labels, boolean mayEndAtStart, HopType... lastSteps) {
    this.holdOf = HopType.labelTest(graph, labels);
    this.mayEndAtStart = mayEndAtStart;
    this.nodeLimit = graph.nodeIdLimit();
    Key key = new Key(labels, List.of(lastSteps));
    Proof own = Proof.of(graph, key);
    Proof stored = graph.statistics().figure(key, Proof.class, flat -> Proof.of(flat, key));
    // A changed graph has other objects for just what has changed.
    boolean unchanged = own.rows().equals(stored.rows()) && own.labels().equals(stored.labels());
    this.proof = unchanged && lastSteps.length > 0 ? stored : null;
  }

  /** Whether every path from a start is known to end at a node with the labels. */
  public boolean areImpliedFrom(int start) {
    return proof != null
        && Boolean.TRUE.equals(proof.holds().get())
        && (!mayEndAtStart || holdOf.test(start));
  }

  /** Those of a start's ends that have the labels. They are good until the next call. */
  public Ends keep(Ends ends, int start) {
    if (areImpliedFrom(start)) {
      return ends;
    }
    int[] nodes = ends.array();
    kept.nodes = kept.nodes.length < ends.size ? new int[2 * ends.size] : kept.nodes;
    int size = 0;
    for (int i = 0; i < ends.size; i++) {
      kept.nodes[size] = nodes[i];
      size += holdOf.test(nodes[i]) ? 1 : 0;
    }
    kept.size = size;
    if (proof != null && proof.holds().get() == null) {
      pay(proof, ends.size);
    }
    return kept;
  }

  private void pay(Proof unproved, int tests) {
    long price = 0;
    for (Adjacency rows : unproved.rows()) {
      price += (long) nodeLimit + rows.edgeCount();
    }
    unproved.holds().pay(tests, price, () -> unproved.rows().stream().allMatch(this::leadToLabels));
  }

  private boolean leadToLabels(Adjacency rows) {
    return IntStream.range(0, nodeLimit)
        .allMatch(
            node ->
                Arrays.stream(rows.neighbours(node), rows.begin(node), rows.end(node))
                    .allMatch(holdOf));
  }

  private static final class Kept extends Ends {
    int[] nodes = {};

    @Override
    public int[] array() {
      return nodes;
    }

    @Override
    public Object[] keys(GraphView graph, int from, int to) {
      return graph.keys(Arrays.copyOfRange(nodes, from, to), to - from);
    }
  }
}
