package dev.pathsmith.spark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.QueryException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs a search on two executor processes, and kills one. It takes a JVM of its own. */
@EnabledIfSystemProperty(named = "test", matches = "ExecutorLossTest")
class ExecutorLossTest {
  /** A round takes about five. */
  private static final int JOBS_BEFORE_THE_KILL = 25;

  private final List<Process> executors = new ArrayList<>();
  private final CountDownLatch joined = new CountDownLatch(2);
  private final AtomicInteger jobs = new AtomicInteger();
  private final AtomicInteger jobsAtTheLoss = new AtomicInteger(-1);
  private final SparkSession spark =
      Sessions.on(OwnExecutors.MASTER).config("spark.sql.shuffle.partitions", 4).getOrCreate();

  @AfterEach
  void stop() {
    spark.stop();
    executors.forEach(executor -> executor.destroyForcibly().onExit().join());
  }

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void theAnswerIsTheSame(@TempDir Path folder) throws Exception {
    SparkContext context = spark.sparkContext();
    context.addSparkListener(new Killer());
    executors.add(OwnExecutors.start(context, 0, folder));
    executors.add(OwnExecutors.start(context, 1, folder));
    joined.await();
    LargeGraph.edges(spark, 50_000).write().parquet(folder.resolve("edges").toString());
    Dataset<Row> edges = spark.read().parquet(folder.resolve("edges").toString());
    long expected = new WorkloadsInMemoryImpl(LargeGraph.load(edges)).alternating(0);
    Workloads workloads = new WorkloadsImpl(SparkGraph.of(edges));
    assertThat(assertThrows(QueryException.class, () -> workloads.alternating(0)))
        .hasMessageThat()
        .contains("needs a checkpoint directory");
    context.setCheckpointDir(folder.resolve("checkpoints").toString());

    Dataset<Long> answer = workloads.alternating(0);

    System.out.println(
        "Lost an executor after " + jobsAtTheLoss + " of " + jobs + " jobs; expecting " + expected);
    assertThat(jobsAtTheLoss.get()).isAtLeast(JOBS_BEFORE_THE_KILL);
    assertThat(jobsAtTheLoss.get()).isLessThan(jobs.get());
    assertThat(executors.get(0).isAlive()).isFalse();
    assertThat(answer.first()).isEqualTo(expected);
    try (Stream<Path> files = Files.walk(folder.resolve("checkpoints"))) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("rdd-"))).hasSize(1);
    }
  }

  /** Kills the first executor while it runs a task. */
  private final class Killer extends SparkListener {
    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded event) {
      joined.countDown();
    }

    @Override
    public void onJobEnd(SparkListenerJobEnd event) {
      jobs.incrementAndGet();
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart event) {
      if (jobs.get() >= JOBS_BEFORE_THE_KILL && event.taskInfo().executorId().equals("0")) {
        executors.get(0).destroyForcibly();
      }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
      jobsAtTheLoss.compareAndSet(-1, jobs.get());
    }
  }
}
