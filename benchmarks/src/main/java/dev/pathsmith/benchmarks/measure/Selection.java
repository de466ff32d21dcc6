package dev.pathsmith.benchmarks.measure;

import dev.pathsmith.benchmarks.data.Dataset;
import dev.pathsmith.benchmarks.workload.Workload;
import dev.pathsmith.benchmarks.workload.Workloads;
import dev.pathsmith.example.console.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose workloads. */
public final class Selection {
  @Option(
      names = "--routes",
      paramLabel = "FILE",
      description = "OpenFlights' routes.dat. Without it, the flights workloads are left out.")
  @Nullable Path routes;

  @Option(
      names = {"-w", "--workloads"},
      paramLabel = "REGEX",
      split = ",",
      description =
          "Workloads or graphs, such as 'Q[1-9]', '.*-end' or 'words,permission'. By default, all.")
  List<Pattern> patterns = List.of(Pattern.compile(".*"));

  /** For picocli. */
  public Selection() {}

  /** The file of routes, if one was given. */
  public @Nullable Path routes() {
    return routes;
  }

  /** The chosen workloads that can run. Reads the routes, so that a bad file fails at once. */
  public List<Workload> workloads() {
    List<Workload> chosen = Workloads.matching(patterns);
    if (routes != null) {
      if (!Dataset.FLIGHTS.edges(routes).keys().containsAll(List.of("YYZ", "GKA"))) {
        throw new BadInputException(routes + " lacks YYZ or GKA, which the workloads start from");
      }
      return chosen;
    }
    List<Workload> rest =
        chosen.stream().filter(workload -> workload.dataset() != Dataset.FLIGHTS).toList();
    if (rest.isEmpty()) {
      throw new BadInputException("the flights workloads need --routes FILE");
    }
    if (rest.size() < chosen.size()) {
      System.err.println("Leaving out the flights workloads, which need --routes FILE.");
    }
    return rest;
  }
}
