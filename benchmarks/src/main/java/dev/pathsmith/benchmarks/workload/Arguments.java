package dev.pathsmith.benchmarks.workload;

/** The keys of one call. A question reads both, the first, or neither. */
public record Arguments(Object key, Object other) {
  /** For a question with at most one key. */
  public static Arguments of(Object key) {
    return new Arguments(key, key);
  }
}
