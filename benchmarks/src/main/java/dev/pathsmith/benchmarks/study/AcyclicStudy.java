package dev.pathsmith.benchmarks.study;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimitException;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.benchmarks.data.Dataset;
import dev.pathsmith.benchmarks.engine.pathsmith.PathsmithEngine;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.example.console.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How the hard ACYCLIC queries do on real data. Each is one call, as it may not finish. */
@Command(
    name = "acyclic",
    description =
        "Runs two hard ACYCLIC queries from YYZ, to given ends and to all, under a time limit.")
public final class AcyclicStudy extends Study {
  @Option(
      names = "--routes",
      paramLabel = "FILE",
      required = true,
      description = "OpenFlights' routes.dat.")
  @Nullable Path routes;

  @Option(
      names = "--to",
      paramLabel = "CODE",
      split = ",",
      description = "The given ends (default SYD,GKA,YPO).")
  List<String> ends = List.of("SYD", "GKA", "YPO");

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "The time limit of a call (default ${DEFAULT-VALUE}).")
  double capSeconds = 5;

  /** For picocli. */
  public AcyclicStudy() {}

  @Override
  List<Table> measure() {
    if (!(capSeconds > 0)) {
      throw new BadInputException("--cap must be more than 0 seconds");
    }
    Graph graph = PathsmithEngine.graphOf(Dataset.FLIGHTS.edges(routes));
    for (String end : ends) {
      if (graph.find(end) == Graph.NONE) {
        throw new BadInputException("no flight serves '" + end + "' in " + routes);
      }
    }
    Duration cap = Duration.ofNanos((long) (capSeconds * 1e9));
    HardPaths paths = new HardPathsImpl(graph, QueryLimits.none().withTimeout(cap));
    Table table =
        new Table("Hard queries from YYZ, one call each", List.of("path", "to", "answer", "ms"));
    for (String end : ends) {
      table.row(attempt(HardPaths.THROUGH_AC, end, () -> String.valueOf(paths.throughAc(end))));
    }
    table.row(attempt(HardPaths.THROUGH_AC, "all", () -> Table.count(paths.throughAcToAll())));
    for (String end : ends) {
      table.row(attempt(HardPaths.EVEN, end, () -> String.valueOf(paths.even(end))));
    }
    table.row(attempt(HardPaths.EVEN, "all", () -> Table.count(paths.evenToAll())));
    return List.of(table);
  }

  private static List<String> attempt(String path, String end, Supplier<String> call) {
    long start = System.nanoTime();
    String answer;
    try {
      answer = call.get();
    } catch (QueryLimitException e) {
      answer = "over the limit";
    }
    return List.of(
        "`" + path + "`", end, answer, Table.millis((double) (System.nanoTime() - start)));
  }
}
