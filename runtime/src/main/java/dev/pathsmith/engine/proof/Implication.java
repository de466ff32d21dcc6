package dev.pathsmith.engine.proof;

import dev.pathsmith.storage.collect.PaidIndex;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import dev.pathsmith.storage.view.Statistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fact that spares a query some tests, such as one that a schema implies. A graph can break its
 * schema, so this is first checked on the whole graph, once the tests have paid for that.
 */
public final class Implication {
  /** How many tests pay together. */
  private static final int BATCH = 256;

  private final Proof proof;
  private final @Nullable PaidIndex<Boolean> outcome;
  private boolean isProved;
  private int unpaid;

  /** What a flat graph keeps. */
  private record Kept(PaidIndex<Boolean> outcome) {}

  private Implication(GraphView graph, Object key, Function<GraphView, Proof> proofOf) {
    Statistics statistics = graph.statistics();
    proof = proofOf.apply(graph);
    // A changed graph has other objects for just what has changed.
    outcome =
        proof.parts().equals(proofOf.apply(statistics.flat()).parts())
            ? statistics.figure(key, Kept.class, flat -> new Kept(new PaidIndex<>())).outcome()
            : null;
    isProved = outcome != null && Boolean.TRUE.equals(outcome.get());
  }

  /** That these steps lead only to nodes with a label. */
  public static Implication ofEnds(GraphView graph, String label, HopType... steps) {
    List<HopType> hops = List.of(steps);
    return new Implication(
        graph, List.of("ends", label, hops), each -> Proof.ofEnds(each, label, hops));
  }

  /** That every node with a label has a property. */
  public static Implication ofNodes(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("nodes", label, property), each -> Proof.ofNodes(each, label, property));
  }

  /** That every edge with a label has a property. */
  public static Implication ofEdges(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("edges", label, property), each -> Proof.ofEdges(each, label, property));
  }

  /** That no two nodes with a label have the same value of a property. */
  public static Implication ofUnique(GraphView graph, String label, String property) {
    return new Implication(
        graph, List.of("unique", label, property), each -> Proof.ofUnique(each, label, property));
  }

  /**
   * That a step leads from no node to two. It spares a whole pattern, and so is checked at once.
   */
  public static Implication ofSingle(GraphView graph, HopType step) {
    Implication single =
        new Implication(graph, List.of("single", step), each -> Proof.ofSingle(each, step));
    single.spares(BATCH);
    return single;
  }

  /** Whether it is known to hold. If not, the caller makes one test. */
  public boolean holds() {
    return isProved || spares(1);
  }

  /** Whether it is known to hold. If not, the caller makes so many tests. */
  public boolean spares(int tests) {
    if (!isProved && outcome != null && (unpaid += tests) >= BATCH) {
      outcome.pay(unpaid, proof.price(), proof.check()::getAsBoolean);
      unpaid = 0;
      isProved = Boolean.TRUE.equals(outcome.get());
    }
    return isProved;
  }
}
