package dev.pathsmith;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Bounds on each call of a repository. Immutable. */
public final class QueryLimits {
  private static final int MAX_THREADS = 1024;
  private static final QueryLimits NONE = new QueryLimits(null, Long.MAX_VALUE, null, 1);

  private final @Nullable Duration timeout;
  private final long maxRows;
  private final @Nullable Executor executor;
  private final int threads;

  private QueryLimits(
      @Nullable Duration timeout, long maxRows, @Nullable Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
    this.timeout = timeout;
    this.maxRows = maxRows;
  }

  /** No limits. An interrupt still ends a query. */
  public static QueryLimits none() {
    return NONE;
  }

  /** These limits, and a time for each call. A stream is charged only while it searches. */
  public QueryLimits withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout is negative: " + timeout);
    }
    return new QueryLimits(timeout, maxRows, executor, threads);
  }

  /** These limits, and the most rows that a call may hold in its result or in any one table. */
  public QueryLimits withMaxRows(long maxRows) {
    if (maxRows < 0) {
      throw new IllegalArgumentException("the number of rows is negative: " + maxRows);
    }
    return new QueryLimits(timeout, maxRows, executor, threads);
  }

  /**
   * These limits, and leave to spread a large search or an all-pairs count over threads.
   *
   * @param executor lends the further threads; the call never waits for it to begin a task
   * @param threads the most threads for one call, the caller's own included
   */
  public QueryLimits withExecutor(Executor executor, int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "the number of threads is not from 1 to " + MAX_THREADS + ": " + threads);
    }
    return new QueryLimits(timeout, maxRows, Objects.requireNonNull(executor, "executor"), threads);
  }

  /** The executor that lends further threads, if there is one. */
  public Optional<Executor> executor() {
    return Optional.ofNullable(executor);
  }

  /** The most threads that a call may use. */
  public int threads() {
    return threads;
  }

  /** The time that a call may take, if that is limited. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** The most rows that a call may hold; {@link Long#MAX_VALUE} if that is not limited. */
  public long maxRows() {
    return maxRows;
  }
}
