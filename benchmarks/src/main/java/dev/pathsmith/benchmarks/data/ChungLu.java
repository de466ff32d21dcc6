package dev.pathsmith.benchmarks.data;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A seeded random graph with hubs. Both ends of an edge are drawn with weight rank^-0.7, and its
 * label is one of {@code a} to {@code d}. Keys are {@code Long}s, shuffled but for the top hub, 0.
 */
public final class ChungLu {
  private static final List<String> LABELS = List.of("a", "b", "c", "d");
  private static final int EDGES_A_NODE = 5;
  private static final double POWER = 1 - 0.7;

  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] nodeOfRank;
  private final double low = Math.pow(0.5, POWER);
  private final double high;

  private ChungLu(int nodes) {
    high = Math.pow(nodes + 0.5, POWER);
    nodeOfRank = new int[nodes];
    for (int rank = 1; rank < nodes; rank++) {
      int other = 1 + random.nextInt(rank);
      nodeOfRank[rank] = nodeOfRank[other];
      nodeOfRank[other] = rank;
    }
  }

  /** The graph with that many edges, and a fifth as many nodes. */
  public static EdgeList withEdges(int count) {
    int nodes = count / EDGES_A_NODE;
    ChungLu source = new ChungLu(nodes);
    EdgeList edges = new EdgeList(IntStream.range(0, nodes).asLongStream().boxed().toList(), count);
    for (int edge = 0; edge < count; edge++) {
      edges.add(source.node(), LABELS.get(source.random.nextInt(LABELS.size())), source.node());
    }
    return edges;
  }

  // Inverts the integral of the weight, which needs no table of ten million sums.
  private int node() {
    long rank = Math.round(Math.pow(random.nextDouble(low, high), 1 / POWER));
    return nodeOfRank[(int) Math.max(1, Math.min(rank, nodeOfRank.length)) - 1];
  }
}
