package dev.pathsmith;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bounds on each call of a repository. Immutable. */
public final class QueryLimits {
  private static final QueryLimits NONE = new QueryLimits(null, Long.MAX_VALUE);

  private final @Nullable Duration timeout;
  private final long maxRows;

  private QueryLimits(@Nullable Duration timeout, long maxRows) {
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
    return new QueryLimits(timeout, maxRows);
  }

  /** These limits, and the most rows that a call may hold in its result or in any one table. */
  public QueryLimits withMaxRows(long maxRows) {
    if (maxRows < 0) {
      throw new IllegalArgumentException("the number of rows is negative: " + maxRows);
    }
    return new QueryLimits(timeout, maxRows);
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
