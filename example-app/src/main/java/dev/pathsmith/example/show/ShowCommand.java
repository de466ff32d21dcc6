package dev.pathsmith.example.show;

import dev.pathsmith.Graph;
import dev.pathsmith.example.console.BadInputException;
import dev.pathsmith.example.console.ConsoleCommand;
import dev.pathsmith.files.GraphFiles;
import dev.pathsmith.load.GraphLoader;
import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code show} command. */
@Command(
    name = "show",
    description = "Loads files into one graph, and prints its labels, properties and first edges.")
public final class ShowCommand extends ConsoleCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "CSV, TSV, an edge list, GraphML, GML, DOT, Turtle or N-Triples; may be gzipped.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--merging", description = "Takes the same key twice for one node.")
  boolean merging;

  @Mixin CsvOptions csvOptions = new CsvOptions();

  private ShowCommand() {}

  @Override
  public void run() {
    console().answer(Summary.of(load()));
  }

  private Graph load() {

    try (ProgressLine progress = ProgressLine.onTerminal()) {
      List<Source> sources = GraphFiles.sources(files, csvOptions::applyTo);
      if (merging) {
        sources.forEach(Source::merging);
      }
      return GraphLoader.load(sources, progress);
    } catch (LoadException | IllegalArgumentException e) {
      throw new BadInputException(Summary.oneLine(String.valueOf(e.getMessage())), e);
    }
  }
}
