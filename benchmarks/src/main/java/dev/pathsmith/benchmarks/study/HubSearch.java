package dev.pathsmith.benchmarks.study;

import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.measure.Timer;
import dev.pathsmith.benchmarks.workload.Arguments;
import dev.pathsmith.benchmarks.workload.Call;
import dev.pathsmith.benchmarks.workload.Digest;
import dev.pathsmith.benchmarks.workload.Question;
import java.util.List;

/** The answer to Q9 on some graph, and its time. */
record HubSearch(Digest answer, double nanos) {
  static final Arguments HUB = Arguments.of(0L);

  static HubSearch on(Engine engine) {
    Call call = engine.prepare(Question.ALTERNATING);
    Digest answer = Digest.EMPTY.and(call.answer(HUB));
    // Timed on a second call, as the first may build an index.
    long start = System.nanoTime();
    call.answer(HUB);
    return new HubSearch(
        answer, Timer.time(call, List.of(HUB), System.nanoTime() - start, false).nanos());
  }

  void mustAgreeWith(HubSearch other) {
    if (!answer.equals(other.answer)) {
      throw new IllegalStateException("the answers differ: " + answer + " and " + other.answer);
    }
  }
}
