package dev.pathsmith.benchmarks.engine.neo4j;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.pathsmith.benchmarks.data.EdgeList;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.importer.ImportCommand;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import picocli.CommandLine;

/** Neo4j's offline importer, its fastest way to load. Nodes keep their numbers as their ids. */
final class BulkImport {
  private BulkImport() {}

  static void run(EdgeList edges, Path home) throws IOException {
    Path settings =
        Files.write(
            home.resolve("neo4j.conf"),
            List.of("db.tx_log.preallocate=false", "dbms.usage_report.enabled=false"));
    try (var files = new DefaultFileSystemAbstraction();
        var silence = new PrintStream(OutputStream.nullOutputStream())) {
      var context = new ExecutionContext(home, home, silence, System.err, files);
      int status =
          new CommandLine(new ImportCommand.Full(context))
              .setCaseInsensitiveEnumValuesAllowed(true)
              .execute(
                  "neo4j",
                  "--id-type=actual",
                  "--additional-config=" + settings,
                  "--report-file=" + home.resolve("import.report"),
                  "--nodes=" + writeNodes(edges, home.resolve("nodes.csv")),
                  "--relationships=" + writeEdges(edges, home.resolve("edges.csv")));
      if (status != 0) {
        throw new IOException("Neo4j's importer ended with status " + status);
      }
    }
  }

  private static Path writeNodes(EdgeList edges, Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(":ID");
      for (int node = 0; node < edges.nodeCount(); node++) {
        csv.writeRecord(Integer.toString(node));
      }
    }
    return file;
  }

  private static Path writeEdges(EdgeList edges, Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(":START_ID", ":END_ID", ":TYPE", "airline");
      for (int edge = 0; edge < edges.edgeCount(); edge++) {
        csv.writeRecord(
            Integer.toString(edges.from(edge)),
            Integer.toString(edges.to(edge)),
            edges.labels().get(edges.label(edge)),
            edges.isFlight(edge) ? edges.airlines().get(edges.airline(edge)) : "");
      }
    }
    return file;
  }
}
