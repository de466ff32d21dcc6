package dev.pathsmith.workbench.run;

import dev.pathsmith.QueryLimits;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import java.time.Duration;

/** How long a run may search, and how many rows of its answer are kept. */
public record Limits(int seconds, int rows) {
  private static final int MAX_SECONDS = 600;
  private static final int MAX_ROWS = 100_000;

  /** What a sort, a DISTINCT or an update may hold on its way to the answer. */
  private static final int MAX_HELD_ROWS = 2_000_000;

  /** Refuses limits that are out of range. */
  public Limits {
    if (seconds < 1 || seconds > MAX_SECONDS) {
      throw new Rejection(Span.NONE, "the time limit is from 1 to " + MAX_SECONDS + " seconds");
    }
    if (rows < 1 || rows > MAX_ROWS) {
      throw new Rejection(Span.NONE, "the row limit is from 1 to " + MAX_ROWS + " rows");
    }
  }

  QueryLimits forQuery() {
    return QueryLimits.none().withTimeout(Duration.ofSeconds(seconds)).withMaxRows(MAX_HELD_ROWS);
  }
}
