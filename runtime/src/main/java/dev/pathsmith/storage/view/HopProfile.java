package dev.pathsmith.storage.view;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the edges of one kind of hop are spread over a flat graph. */
public final class HopProfile {
  private static final int SAMPLE = 512;

  /** The nodes with the near labels that it leads anywhere from, in order. */
  final int[] sources;

  private final long pairs;
  private final double squares;
  private final int[] arrivals;
  private final long edges;
  private final Map<HopType, Double> onward = new ConcurrentHashMap<>();
  private final Map<HopType, Double> overlaps = new ConcurrentHashMap<>();

  /** Reads every row once. */
  HopProfile(GraphView graph, HopType hop) {
    Adjacency rows = graph.neighbours(hop);
    int[] listed = rows.sources();
    IntStream all =
        !hop.near().isEmpty()
            ? IntStream.of(graph.nodeLabel(hop.near().get(0)).all())
            : listed != null ? IntStream.of(listed) : IntStream.range(0, graph.nodeIdLimit());
    sources =
        all.filter(node -> rows.degree(node) > 0)
            .filter(HopType.labelTest(graph, hop.near()))
            .toArray();
    pairs = IntStream.of(sources).mapToLong(rows::degree).sum();
    squares =
        IntStream.of(sources)
            .mapToDouble(node -> (double) rows.degree(node) * rows.degree(node))
            .sum();
    arrivals = sample(rows, sources, pairs);
    edges = edgeCount(graph, hop);
  }

  /** The nodes that it leads anywhere from. */
  public IdList sources() {
    return IdList.of(sources);
  }

  /** The mean length of the row that a pair lies in, which hubs dominate. */
  public double crowding() {
    return pairs == 0 ? 1 : squares / pairs;
  }

  /** The number of pairs that it joins in a graph that has grown from this one. */
  double pairs(GraphView now, HopType hop) {
    return (double) Math.max(0, pairs + Math.max(-pairs / 2, edgeCount(now, hop) - edges));
  }

  /** The far ends of some pairs, evenly spread, so that a node comes as often as it is reached. */
  int[] arrivals() {
    return arrivals;
  }

  /** The mean number of neighbours along another hop, of the nodes that this one arrives at. */
  double onward(GraphView graph, HopType next) {
    Double known = onward.get(next);
    if (known == null) {
      known =
          IntStream.of(arrivals).map(graph.neighbours(next)::degree).average().orElse(Double.NaN);
      onward.put(next, known);
    }
    return known;
  }

  /** The share of its sources from which another hop leads somewhere too; NaN if it has none. */
  double overlap(GraphView graph, HopType other) {
    Double known = overlaps.get(other);
    if (known == null) {
      Adjacency rows = graph.neighbours(other);
      int count = Math.min(sources.length, SAMPLE);
      known =
          IntStream.range(0, count)
              .map(i -> rows.degree(sources[(int) ((long) i * sources.length / count)]) > 0 ? 1 : 0)
              .average()
              .orElse(Double.NaN);
      overlaps.put(other, known);
    }
    return known;
  }

  private static long edgeCount(GraphView graph, HopType hop) {
    return Stream.of(hop.sides(graph)).mapToLong(Adjacency::edgeCount).sum();
  }

  private static int[] sample(Adjacency rows, int[] sources, long pairs) {
    int[] sample = new int[(int) Math.min(pairs, SAMPLE)];
    // A fixed stride could fall in step with the data. The seed keeps plans repeatable.
    SplittableRandom jitter = new SplittableRandom(pairs);
    long passed = 0;
    for (int i = 0, source = 0; i < sample.length; i++) {
      long wanted = jitter.nextLong(i * pairs / sample.length, (i + 1) * pairs / sample.length);
      while (passed + rows.degree(sources[source]) <= wanted) {
        passed += rows.degree(sources[source++]);
      }
      int node = sources[source];
      sample[i] = rows.neighbours(node)[rows.begin(node) + (int) (wanted - passed)];
    }
    return sample;
  }
}
