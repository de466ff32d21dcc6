package dev.pathsmith.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.util.QueryExecutionListener;

/**
 * Times three queries on Spark and in memory, for each number of edges given, and prints a Markdown
 * table. The script {@code timings} in this module runs it.
 */
public final class Timings extends SparkListener implements QueryExecutionListener {
  private static final int WARM_UP_EDGES = 20_000;

  private final SparkSession spark;
  private final AtomicLong shuffledBytes = new AtomicLong();
  private final AtomicLong checkpoints = new AtomicLong();

  private Timings(SparkSession spark) {
    this.spark = spark;
  }

  public static void main(String[] sizes) throws TimeoutException {
    SparkSession spark =
        Sessions.on("local[2]").config("spark.sql.shuffle.partitions", 8).getOrCreate();
    Timings timings = new Timings(spark);
    spark.sparkContext().addSparkListener(timings);
    spark.listenerManager().register(timings);
    timings.measure(WARM_UP_EDGES, line -> {});
    System.out.println(
        "| edges | query | answer | rounds | shuffled, MB | Spark, s | in memory, s |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String size : sizes) {
      timings.measure(Long.parseLong(size), System.out::println);
    }
    spark.stop();
  }

  private void measure(long count, Consumer<String> print) throws TimeoutException {
    String file = Path.of("target", "timings-edges").toString();
    LargeGraph.edges(spark, count).write().mode("overwrite").partitionBy("label").parquet(file);
    Dataset<Row> edges = spark.read().parquet(file);
    Workloads far = new WorkloadsImpl(SparkGraph.of(edges));
    long start = System.nanoTime();
    WorkloadsInMemory near = new WorkloadsInMemoryImpl(LargeGraph.load(edges));
    String size = String.format(Locale.ROOT, "| %,d | ", count);
    print.accept(
        size + String.format(Locale.ROOT, "loading from Parquet | | | | | %.1f |", since(start)));
    print.accept(
        size
            + row(
                "(0)-[(a/b)+/c]->(y)",
                () -> far.alternating(0).first(),
                () -> near.alternating(0)));
    print.accept(
        size + row("(x)-[a+]->(0)", () -> far.leadingTo(0).first(), () -> near.leadingTo(0)));
    print.accept(size + row("(x)-[:a]->(y [10..])", () -> far.hubs().first(), near::hubs));
  }

  private String row(String query, LongSupplier onSpark, LongSupplier inMemory)
      throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty();
    shuffledBytes.set(0);
    checkpoints.set(0);
    long start = System.nanoTime();
    long answer = onSpark.getAsLong();
    double sparkSeconds = since(start);
    spark.sparkContext().listenerBus().waitUntilEmpty();
    double[] memorySeconds = new double[5];
    for (int i = 0; i < memorySeconds.length; i++) {
      start = System.nanoTime();
      long expected = inMemory.getAsLong();
      memorySeconds[i] = since(start);
      if (answer != expected) {
        throw new IllegalStateException(
            query + " is " + answer + " on Spark, but " + expected + " in memory");
      }
    }
    Arrays.sort(memorySeconds);
    return String.format(
        Locale.ROOT,
        "`%s` | %,d | %d | %,.0f | %.1f | %.3f |",
        query,
        answer,
        // The first checkpoint holds the seeds.
        Math.max(0, checkpoints.get() - 1),
        shuffledBytes.get() / 1e6,
        sparkSeconds,
        memorySeconds[memorySeconds.length / 2]);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    if (task.taskMetrics() != null) {
      shuffledBytes.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
    }
  }

  @Override
  public void onSuccess(String action, QueryExecution query, long nanos) {
    checkpoints.addAndGet(action.equals("localCheckpoint") ? 1 : 0);
  }

  @Override
  public void onFailure(String action, QueryExecution query, Exception failure) {}
}
