package dev.pathsmith.spark.engine;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.struct;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.jspecify.annotations.Nullable;

/**
 * A scan of edges. An edge variable is a struct of the ends, the label and those properties that
 * the query reads, so that Spark reads no other column.
 */
public final class Edges {
  /** The columns src, dst, label and one for each property, and perhaps a number. */
  private final Dataset<Row> data;

  private Edges(Dataset<Row> data) {
    this.data = data;
  }

  static Edges of(Dataset<Row> table, List<String> labels, List<String> properties) {
    List<Column> columns = new ArrayList<>();
    Column wanted = labels.isEmpty() ? lit(true) : col("label").isin(labels.toArray());
    List<String> fixed = List.of("src", "dst", "label");
    for (String name : fixed) {
      columns.add(Value.stored(table, name).as(name));
      wanted = wanted.and(col(name).isNotNull());
    }
    for (String name : properties) {
      Value value = fixed.contains(name) ? Value.MISSING : Value.stored(table, name);
      columns.add(value.as(field(properties.indexOf(name))));
    }
    return new Edges(table.where(wanted).select(columns.toArray(Column[]::new)));
  }

  /** Spark ignores case in names and the language does not, so properties go by number. */
  static String field(int property) {
    return "property" + property;
  }

  /**
   * Tells parallel edges apart. Those that agree on all that the query reads can stand in for each
   * other, so it does not matter which gets which number when a task runs again.
   */
  public Edges numbered() {
    return new Edges(
        data.withColumn("number", row_number().over(Window.partitionBy(all()).orderBy("src"))));
  }

  /** The edges as {@code (from)-[edge]->(to)}; without a name for the edge, only its ends. */
  public Frame directed(String from, @Nullable String edge, String to) {
    return named(data, "src", "dst", from, edge, to);
  }

  /** The edges as {@code (from)-[edge]-(to)}: each both ways, but a loop once. */
  public Frame undirected(String from, @Nullable String edge, String to) {
    Dataset<Row> noLoops = data.where(col("src").notEqual(col("dst")));
    return directed(from, edge, to).union(named(noLoops, "dst", "src", from, edge, to));
  }

  private Frame named(
      Dataset<Row> edges, String near, String far, String from, @Nullable String edge, String to) {
    List<Column> columns = new ArrayList<>(List.of(col(near).as(from)));
    if (!from.equals(to)) {
      columns.add(col(far).as(to));
    }
    if (edge != null) {
      columns.add(struct(all()).as(edge));
    }
    Dataset<Row> matching = from.equals(to) ? edges.where(col(near).equalTo(col(far))) : edges;
    return new Frame(matching.select(columns.toArray(Column[]::new)));
  }

  private Column[] all() {
    return Frame.columns(List.of(data.columns()));
  }
}
