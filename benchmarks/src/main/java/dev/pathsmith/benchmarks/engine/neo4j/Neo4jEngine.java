package dev.pathsmith.benchmarks.engine.neo4j;

import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.data.KeyTable;
import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.workload.Call;
import dev.pathsmith.benchmarks.workload.Question;
import dev.pathsmith.benchmarks.workload.Reach;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * Embedded Neo4j. Calls share one open transaction, and keys are translated to and from its node
 * ids in Java, which spares it an index look-up and a property read for each row.
 */
public final class Neo4jEngine implements Engine {
  private final Neo4jStore store;
  private final KeyTable table;
  private volatile Transaction transaction;

  private Neo4jEngine(EdgeList edges) throws IOException {
    store = new Neo4jStore(edges);
    table = new KeyTable(edges.keys());
    transaction = store.begin();
  }

  /** Starts a database and loads a graph into it. */
  public static Engine load(EdgeList edges) {
    try {
      return new Neo4jEngine(edges);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Call prepare(Question question) {
    // The last question may have been cancelled, which ends its transaction.
    transaction.close();
    transaction = store.begin();
    String query = Cypher.of(question);
    transaction.execute("EXPLAIN " + query, Map.of("key", 0L, "other", 0L)).close();
    return (key, other) -> {
      Map<String, Object> ids =
          question.keys() == 0
              ? Map.of()
              : Map.of("key", (long) table.node(key), "other", (long) table.node(other));
      try (Result rows = transaction.execute(query, ids)) {
        return read(question.shape(), rows);
      }
    };
  }

  private Object read(Question.Shape shape, Result rows) {
    String first = rows.columns().get(0);
    return switch (shape) {
      case KEYS -> list(rows, row -> key(row.getNumber(first)));
      case REACHES ->
          list(rows, row -> new Reach((String) key(row.getNumber(first)), row.getString("u")));
      case NUMBER -> list(rows, row -> row.getNumber(first)).stream().findFirst();
      case BOOLEAN -> rows.hasNext();
    };
  }

  private Object key(Number id) {
    return table.key(id.intValue());
  }

  // A visitor, as iterating a result builds a map for each row.
  private static List<Object> list(Result rows, Function<Result.ResultRow, Object> convert) {
    List<Object> list = new ArrayList<>();
    rows.<RuntimeException>accept(row -> list.add(convert.apply(row)));
    return list;
  }

  @Override
  public void cancel(Thread caller) {
    transaction.terminate();
  }

  @Override
  public long bytesOutsideHeap() {
    return store.bytesOnDisk();
  }

  @Override
  public void close() {
    transaction.close();
    try {
      store.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
