package dev.pathsmith.benchmarks.study;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.engine.pathsmith.PathsmithEngine;
import dev.pathsmith.benchmarks.measure.Selection;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.benchmarks.workload.Arguments;
import dev.pathsmith.benchmarks.workload.Workload;
import dev.pathsmith.benchmarks.workload.Workloads;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What an executor adds to the large searches. */
@Command(name = "threads", description = "Times Q4, Q8, Q9 and Q9-end on one core and on all.")
public final class ThreadStudy extends Study {
  private static final Set<String> LARGE = Set.of("Q4", "Q8", "Q9", "Q9-end");

  @Mixin final Selection selection = new Selection();

  /** For picocli. */
  public ThreadStudy() {}

  @Override
  List<Table> measure() {
    List<Workload> large =
        selection.workloads().stream().filter(workload -> LARGE.contains(workload.name())).toList();
    int threads = Runtime.getRuntime().availableProcessors();
    Table table =
        new Table(
            "With an executor", List.of("", "1 thread, ms", threads + " threads, ms", "speed-up"));
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (var group : Workloads.byDataset(large).entrySet()) {
        EdgeList edges = group.getKey().edges(selection.routes());
        Graph graph = PathsmithEngine.graphOf(edges);
        Engine alone = new PathsmithEngine(graph);
        Engine shared = new PathsmithEngine(graph, QueryLimits.none().withExecutor(pool, threads));
        for (Workload workload : group.getValue()) {
          Arguments keys = workload.arguments().apply(edges).get(0);
          Trial one = Trial.of(alone.prepare(workload.question()), keys);
          Trial all = Trial.of(shared.prepare(workload.question()), keys);
          one.mustAgreeWith(all);
          table.row(
              workload.name(),
              Table.millis(one.nanos()),
              Table.millis(all.nanos()),
              Table.number(one.nanos() / all.nanos()));
        }
      }
    } finally {
      pool.shutdown();
    }
    return List.of(table);
  }
}
