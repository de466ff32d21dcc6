package dev.pathsmith.benchmarks.study;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.benchmarks.social.FriendArrays;
import dev.pathsmith.benchmarks.social.NetworkDatabase;
import dev.pathsmith.benchmarks.social.NetworkEngine;
import dev.pathsmith.benchmarks.social.NetworkGraph;
import dev.pathsmith.benchmarks.social.Question;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** LSQB's counts beside DuckDB and plain arrays, and with an executor. */
@Command(
    name = "counts",
    description = "Times LSQB's nine counts beside DuckDB and arrays, and on two threads.")
public final class CountStudy extends Study {
  private static final int THREADS = 2;
  private static final List<List<String>> ONE_CALL = List.of(List.of());

  @Mixin final NetworkOptions options = new NetworkOptions();

  @Mixin final Runs runs = new Runs();

  /** For picocli. */
  public CountStudy() {}

  @Override
  List<Table> measure() {
    List<Question> counts = options.choose(Question.COUNTS);
    Duration time = options.time();
    Table duckDb =
        new Table(
            "Counts, on one thread",
            List.of("", "answer", "Pathsmith, ms", "DuckDB, ms", "times as fast"));
    Table byHand =
        new Table(
            "Beside plain arrays",
            List.of("", "Pathsmith, ms", "arrays, ms", "times the arrays' time"));
    Table threads =
        new Table(
            "With an executor", List.of("", "1 thread, ms", THREADS + " threads, ms", "speed-up"));
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (NetworkDatabase database = NetworkDatabase.load(options.folder)) {
      Graph graph = NetworkGraph.load(database);
      NetworkEngine alone = new NetworkGraph(graph, QueryLimits.none());
      NetworkEngine shared =
          new NetworkGraph(graph, QueryLimits.none().withExecutor(pool, THREADS));
      FriendArrays arrays = new FriendArrays(database);
      for (Question count : counts) {
        System.err.println(count);
        NetworkTrial first = NetworkTrial.of(alone, count, ONE_CALL, time);
        Runs.Times beside =
            runs.take(
                () ->
                    new Runs.Pair(
                        nanosBeside(first, alone, time), nanosBeside(first, database, time)));
        duckDb.row(
            count.toString(),
            Table.count(Long.parseLong(first.rows().get(0).get(0))),
            beside.own(),
            beside.other(),
            beside.ratio());
        arrays
            .prepare(count)
            .ifPresent(call -> compare(byHand, first, alone, (question, arguments) -> call, time));
        compare(threads, first, alone, shared, time);
      }
    } finally {
      pool.shutdown();
    }
    return List.of(duckDb, byHand, threads);
  }

  /** Adds a row with the time of one engine, that of another, and the first over the second. */
  private void compare(
      Table table, NetworkTrial known, NetworkEngine one, NetworkEngine other, Duration time) {
    Runs.Times times =
        runs.take(
            () -> new Runs.Pair(nanosBeside(known, other, time), nanosBeside(known, one, time)));
    table.row(known.question().toString(), times.other(), times.own(), times.ratio());
  }

  private static double nanosBeside(NetworkTrial ours, NetworkEngine engine, Duration time) {
    NetworkTrial other = NetworkTrial.of(engine, ours.question(), ours.arguments(), time);
    ours.mustAgreeWith(other);
    return other.nanos();
  }
}
