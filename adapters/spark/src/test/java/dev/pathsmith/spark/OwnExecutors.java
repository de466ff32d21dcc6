package dev.pathsmith.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster whose executors the test starts itself. Spark's standalone cluster would need an
 * installation, and its master and workers each open a web page.
 */
public final class OwnExecutors implements ExternalClusterManager {
  static final String MASTER = "own-executors";

  /** Starts an executor process on loopback, with one core. */
  static Process start(SparkContext driver, int id, Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("@src/test/jvm.options", "-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Djava.io.tmpdir=" + folder);
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    command.addAll(
        List.of(
            "--driver-url",
            "spark://CoarseGrainedScheduler@127.0.0.1:" + driver.conf().get("spark.driver.port")));
    command.addAll(
        List.of("--executor-id", String.valueOf(id), "--app-id", driver.applicationId()));
    command.addAll(
        List.of("--bind-address", "127.0.0.1", "--hostname", "127.0.0.1", "--cores", "1"));
    ProcessBuilder executor = new ProcessBuilder(command);
    executor.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return executor
        .redirectErrorStream(true)
        .redirectOutput(Path.of("target", "executor-" + id + ".log").toFile())
        .start();
  }

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, context.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }
}
