package dev.pathsmith.benchmarks.workload;

/** A prepared question: from keys to a list of keys or records, a number or a boolean. */
@FunctionalInterface
public interface Call {
  /** Answers for these keys, ignoring those that the question does not have. */
  Object answer(Object key, Object other);

  /** Answers for these keys. */
  default Object answer(Arguments arguments) {
    return answer(arguments.key(), arguments.other());
  }
}
