package dev.pathsmith.spark.engine;

import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A scan of the table of nodes, which gains the columns that are asked for. */
public final class Nodes {
  private final Dataset<Row> table;
  private final List<Column> columns = new ArrayList<>();

  Nodes(Dataset<Row> table, String key) {
    this.table = table;
    columns.add(Value.stored(table, "id").as(key));
  }

  /** Adds the labels. */
  public Nodes labels(String column) {
    columns.add(Value.stored(table, "labels").as(column));
    return this;
  }

  /** Adds a property. On a node with one of the labels {@code keyed}, it is the key. */
  public Nodes property(String column, String name, String... keyed) {
    Value stored =
        name.equals("id") || name.equals("labels") ? Value.MISSING : Value.stored(table, name);
    if (keyed.length > 0) {
      Column isKeyed =
          Conditions.equal(Value.stored(table, "labels"), Value.of(List.of(keyed))).column;
      stored = Calls.coalesce(Value.stored(table, "id").map(key -> when(isKeyed, key)), stored);
    }
    columns.add(stored.as(column));
    return this;
  }

  /** The key and what was added. */
  public Frame read() {
    return new Frame(table.select(columns.toArray(Column[]::new)));
  }
}
