package dev.pathsmith.engine.order;

import dev.pathsmith.storage.view.Adjacency;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the values of a variable, each as often as it comes, where they are few enough to look at.
 * Statistics alone would miss that the countries which a scan lists lead to continents, and those
 * to nothing.
 */
final class FewNodes {
  /** It starts from at most so many. */
  static final int MOST_SOURCES = 256;

  private static final int MOST = 4096;

  private final Figures figures;
  private final int[] nodes;
  private final Map<Integer, Long> degrees = new HashMap<>();
  private final Map<Integer, FewNodes> neighbours = new HashMap<>();

  FewNodes(Figures figures, int[] nodes) {
    this.figures = figures;
    this.nodes = nodes;
  }

  /** Their mean number of neighbours along a hop. */
  double fanOut(int hop) {
    return (double) degrees(hop) / Math.max(1, nodes.length);
  }

  /** Their neighbours along a hop, if those are few too. */
  @Nullable FewNodes along(int hop) {
    if (degrees(hop) > MOST) {
      return null;
    }
    Adjacency rows = figures.rows(hop);
    return neighbours.computeIfAbsent(
        hop,
        unused ->
            new FewNodes(
                figures,
                IntStream.of(nodes)
                    .flatMap(
                        node ->
                            Arrays.stream(rows.neighbours(node), rows.begin(node), rows.end(node)))
                    .toArray()));
  }

  private long degrees(int hop) {
    return degrees.computeIfAbsent(
        hop, unused -> IntStream.of(nodes).mapToLong(node -> figures.degree(hop, node)).sum());
  }
}
