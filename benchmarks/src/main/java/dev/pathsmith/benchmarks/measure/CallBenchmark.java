package dev.pathsmith.benchmarks.measure;

import dev.pathsmith.benchmarks.workload.Arguments;
import dev.pathsmith.benchmarks.workload.Call;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The one JMH benchmark: it makes whichever call {@link Timer} has set. JMH runs it inside the JVM
 * that holds the graph, as a fork for each workload would load that graph again.
 */
@State(Scope.Thread)
public class CallBenchmark {
  private static volatile @Nullable Subject current;

  private final Call call;
  private final Arguments[] arguments;
  private int next;

  /** For JMH. */
  public CallBenchmark() {
    Subject subject = Objects.requireNonNull(current, "run this through benchmarks/run");
    call = subject.call;
    arguments = subject.arguments.toArray(Arguments[]::new);
  }

  static void set(Call call, List<Arguments> arguments) {
    current = new Subject(call, arguments);
  }

  /** Lets go of the call, and so of its graph. */
  static void clear() {
    current = null;
  }

  /** Makes the call with the next keys. */
  @Benchmark
  public Object call() {
    Arguments keys = arguments[next];
    next = next + 1 == arguments.length ? 0 : next + 1;
    return call.answer(keys.key(), keys.other());
  }

  private record Subject(Call call, List<Arguments> arguments) {}
}
