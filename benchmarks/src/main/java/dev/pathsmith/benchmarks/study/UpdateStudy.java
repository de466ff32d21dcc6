package dev.pathsmith.benchmarks.study;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.benchmarks.data.ChungLu;
import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.engine.pathsmith.PathsmithEngine;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.benchmarks.workload.Question;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How fast a store takes small updates, and what they do to its searches. */
@Command(
    name = "updates",
    description = "Times single-edge updates, and Q9 after them against a graph built afresh.")
public final class UpdateStudy extends Study {
  @Option(
      names = "--millions",
      paramLabel = "EDGES",
      split = ",",
      description = "The sizes, in millions of edges (default 1,10).")
  List<Double> millions = List.of(1.0, 10.0);

  @Option(names = "--count", description = "How many updates (default ${DEFAULT-VALUE}).")
  int count = 100_000;

  /** For picocli. */
  public UpdateStudy() {}

  @Override
  List<Table> measure() {
    Table table =
        new Table(
            Table.count(count) + " updates, each its own commit: half insert an edge, half delete",
            List.of(
                "edges",
                "updates a second",
                "slowest update, ms",
                "Q9 afterwards, ms",
                "Q9 built afresh, ms",
                "ratio"));
    for (int size : Sizes.edges(millions)) {
      EdgeList edges = ChungLu.withEdges(size);
      GraphStore store = GraphStore.of(PathsmithEngine.graphOf(edges));
      // A search first, so that the updates have its indexes to keep right.
      new PathsmithEngine(store.snapshot()).prepare(Question.ALTERNATING).answer(Trial.HUB);
      LongSummaryStatistics nanos = update(new EditsImpl(store), edges);
      Trial updated = Trial.ofQ9(new PathsmithEngine(store.snapshot()));
      Trial fresh = Trial.ofQ9(new PathsmithEngine(rebuilt(store.snapshot())));
      updated.mustAgreeWith(fresh);
      table.row(
          Table.count(size),
          Table.number(1e9 / nanos.getAverage()),
          Table.millis((double) nanos.getMax()),
          Table.millis(updated.nanos()),
          Table.millis(fresh.nanos()),
          Table.number(updated.nanos() / fresh.nanos()));
    }
    return List.of(table);
  }

  // Ends are borrowed from random edges, so that hubs get their share of the updates.
  private LongSummaryStatistics update(Edits edits, EdgeList edges) {
    SplittableRandom random = new SplittableRandom(5);
    LongSummaryStatistics nanos = new LongSummaryStatistics();
    for (int i = 0; i < count; i++) {
      boolean insert = i % 2 == 0;
      int edge = random.nextInt(edges.edgeCount());
      long from = (Long) edges.key(edges.from(edge));
      long to = (Long) edges.key(edges.to(insert ? random.nextInt(edges.edgeCount()) : edge));
      String label = edges.labels().get(edges.label(edge));
      long start = System.nanoTime();
      if (insert) {
        edits.link(from, label, to);
      } else {
        edits.unlink(from, to);
      }
      nanos.accept(System.nanoTime() - start);
    }
    return nanos;
  }

  private static Graph rebuilt(Graph graph) {
    var copy = MemoryGraph.builder();
    graph.nodes().forEach(node -> copy.node(node.key()));
    graph.edges().forEach(edge -> copy.edge(edge.from().key(), edge.label(), edge.to().key()));
    return copy.build();
  }
}
