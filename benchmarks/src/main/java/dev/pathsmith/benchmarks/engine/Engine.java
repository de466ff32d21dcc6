package dev.pathsmith.benchmarks.engine;

import dev.pathsmith.benchmarks.workload.Call;
import dev.pathsmith.benchmarks.workload.Question;

/** A graph loaded into one engine. It is used by one thread at a time. */
public interface Engine extends AutoCloseable {
  /** Whether the engine's language can state a question. */
  default boolean supports(Question question) {
    return true;
  }

  /** Does whatever can be done before the keys are known, such as parsing and planning. */
  Call prepare(Question question);

  /** Asks the call that is running on another thread to give up. */
  default void cancel(Thread caller) {
    caller.interrupt();
  }

  /** What the graph takes in native memory or on disk. */
  default long bytesOutsideHeap() {
    return 0;
  }

  @Override
  default void close() {}
}
