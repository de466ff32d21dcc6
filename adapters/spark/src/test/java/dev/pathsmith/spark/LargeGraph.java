package dev.pathsmith.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.rand;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * A seeded random graph with hubs, drawn as the benchmarks draw theirs: both ends of an edge have
 * weight rank^-0.7, labels are {@code a} to {@code d}, and node 0 is the top hub.
 */
final class LargeGraph {
  private static final double POWER = 1 - 0.7;

  private LargeGraph() {}

  /** That many edges, among a fifth as many nodes. */
  static Dataset<Row> edges(SparkSession spark, long count) {
    Column labels = array(lit("a"), lit("b"), lit("c"), lit("d"));
    return spark
        .range(0, count, 1, 4)
        .select(
            node(count / 5, 1).as("src"),
            node(count / 5, 2).as("dst"),
            functions.get(labels, rand(3).multiply(4).cast("int")).as("label"));
  }

  private static Column node(long nodes, long seed) {
    double low = Math.pow(0.5, POWER);
    double high = Math.pow(nodes + 0.5, POWER);
    return functions.floor(
        functions.pow(rand(seed).multiply(high - low).plus(low), 1 / POWER).minus(0.5));
  }

  /** The same edges in memory. */
  static Graph load(Dataset<Row> edges) {
    MemoryGraph.Builder graph = MemoryGraph.builder();
    edges
        .select("src", "label", "dst")
        .toLocalIterator()
        .forEachRemaining(edge -> graph.edge(edge.getLong(0), edge.getString(1), edge.getLong(2)));
    return graph.build();
  }
}
