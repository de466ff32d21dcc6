package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.proof.Implication;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.HopType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The labels that all the ends of a search must have. Those that its last edge implies are not
 * tested.
 */
public final class EndLabels {
  private final IntPredicate holdOf;
  private final boolean mayEndAtStart;
  private final Implication[] implications;
  private final Kept kept = new Kept();

  /**
   * Creates one for a graph.
   *
   * @param mayEndAtStart whether a path may have no edges
   * @param implications one for each label; with fewer, all the labels are always tested
   */
  public EndLabels(
      GraphView graph, List<String> labels, boolean mayEndAtStart, Implication... implications) {
    this.holdOf = HopType.labelTest(graph, labels);
    this.mayEndAtStart = mayEndAtStart;
    this.implications =
        implications.length == labels.size() ? implications.clone() : new Implication[0];
  }

  /** Whether every path from a start is known to end at a node with the labels. */
  public boolean areImpliedFrom(int start) {
    return areImplied(0) && (!mayEndAtStart || holdOf.test(start));
  }

  /** Those of a start's ends that have the labels. They are good until the next call. */
  public Ends keep(Ends ends, int start) {
    if (areImplied(ends.size) && areImpliedFrom(start)) {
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
    return kept;
  }

  /** How many of some ends have the labels. Threads may call it at once. */
  int count(Ends ends) {
    int[] nodes = ends.array();
    int count = 0;
    for (int i = 0; i < ends.size; i++) {
      count += holdOf.test(nodes[i]) ? 1 : 0;
    }
    return count;
  }

  /** Whether every last edge is known to imply them. If not, the caller makes so many tests. */
  public boolean areImplied(int tests) {
    for (Implication each : implications) {
      if (!each.spares(tests)) {
        return false;
      }
    }
    return implications.length > 0;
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
