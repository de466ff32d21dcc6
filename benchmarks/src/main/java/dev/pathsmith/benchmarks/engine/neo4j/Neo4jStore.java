package dev.pathsmith.benchmarks.engine.neo4j;

import dev.pathsmith.benchmarks.data.EdgeList;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.HttpConnector;
import org.neo4j.configuration.connectors.HttpsConnector;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/** A database in a temporary folder, wholly in its page cache, that opens no port. */
final class Neo4jStore implements Closeable {
  private static final long PAGE_CACHE_BYTES = 1L << 30;

  private final Path home;
  private final DatabaseManagementService service;
  private final GraphDatabaseService database;

  Neo4jStore(EdgeList edges) throws IOException {
    home = Files.createTempDirectory("neo4j");
    BulkImport.run(edges, home);
    service =
        new DatabaseManagementServiceBuilder(home)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(BoltConnector.enabled, false)
            .setConfig(HttpConnector.enabled, false)
            .setConfig(HttpsConnector.enabled, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, PAGE_CACHE_BYTES)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.preallocate_store_files, false)
            .build();
    database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
  }

  Transaction begin() {
    return database.beginTx();
  }

  long bytesOnDisk() {
    return files(home.resolve("data/databases/neo4j")).stream()
        .mapToLong(file -> file.toFile().length())
        .sum();
  }

  @Override
  public void close() throws IOException {
    service.shutdown();
    for (Path file : files(home)) {
      Files.delete(file);
    }
  }

  // Deepest first, so that a folder is empty by the time it is deleted.
  private static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
