package dev.pathsmith.benchmarks.study;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.benchmarks.data.ChungLu;
import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.engine.pathsmith.PathsmithEngine;
import dev.pathsmith.benchmarks.measure.Table;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How fast a store takes small updates, and what they do to its searches. */
@Command(
    name = "updates",
    description = "Times single-edge updates, and Q9 after them against a graph built afresh.")
public final class UpdateStudy extends Study {
  private static final int WARM_UP_ROUNDS = 20;

  @Option(
      names = "--millions",
      paramLabel = "EDGES",
      split = ",",
      description = "The sizes, in millions of edges (default 1,10).")
  List<Double> millions = List.of(1.0, 10.0);

  @Option(names = "--count", description = "How many updates (default ${DEFAULT-VALUE}).")
  int count = 100_000;

  @Option(
      names = "--rounds",
      description = "How many searches follow an update each (default ${DEFAULT-VALUE}).")
  int rounds = 100;

  @Mixin final Runs runs = new Runs();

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
    Table turns =
        new Table(
            "Then an update and Q9 in turn, " + Table.count(rounds) + " times",
            List.of("edges", "the update and Q9, ms", "Q9 built afresh, ms", "ratio"));
    for (int size : Sizes.edges(millions)) {
      EdgeList edges = ChungLu.withEdges(size);
      GraphStore store = GraphStore.of(PathsmithEngine.graphOf(edges));
      // Searches first, so that the updates have their indexes to keep right.
      RandomUpdates updates = new RandomUpdates(new EditsImpl(store), edges);
      Engine onStore = new PathsmithEngine(store);
      Alternation.measure(
          WARM_UP_ROUNDS, updates::next, onStore, new PathsmithEngine(store.snapshot()));
      LongSummaryStatistics nanos =
          LongStream.generate(updates::next).limit(count).summaryStatistics();
      Graph afterUpdates = store.snapshot();
      Engine afresh = new PathsmithEngine(rebuilt(afterUpdates));
      Runs.Times times =
          runs.take(
              () -> {
                Alternation run = Alternation.measure(rounds, updates::next, onStore, afresh);
                return new Runs.Pair(run.freshNanos(), run.afterUpdateNanos());
              });
      Trial.ofQ9(onStore).mustAgreeWith(Trial.ofQ9(new PathsmithEngine(rebuilt(store.snapshot()))));
      turns.row(Table.count(size), times.other(), times.own(), times.ratio());
      Trial updated = Trial.ofQ9(new PathsmithEngine(afterUpdates));
      Trial fresh = Trial.ofQ9(afresh);
      updated.mustAgreeWith(fresh);
      table.row(
          Table.count(size),
          Table.number(1e9 / nanos.getAverage()),
          Table.millis((double) nanos.getMax()),
          Table.millis(updated.nanos()),
          Table.millis(fresh.nanos()),
          Table.number(updated.nanos() / fresh.nanos()));
    }
    return List.of(table, turns);
  }

  private static Graph rebuilt(Graph graph) {
    var copy = MemoryGraph.builder();
    graph.nodes().forEach(node -> copy.node(node.key()));
    graph.edges().forEach(edge -> copy.edge(edge.from().key(), edge.label(), edge.to().key()));
    return copy.build();
  }
}
