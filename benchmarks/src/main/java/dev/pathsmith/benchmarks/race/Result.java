package dev.pathsmith.benchmarks.race;

import dev.pathsmith.benchmarks.measure.Table;
import java.util.List;

/**
 * What one race against one rival measured.
 *
 * @param calls how many different calls were compared and timed
 * @param rows the rows of those calls, where a number or a true counts as one
 * @param firstNanos the time of the first call to Pathsmith, which may have to build an index
 * @param nanos the mean time of a call to Pathsmith
 */
public record Result(
    Rival<?> rival, int calls, long rows, double firstNanos, double nanos, double rivalNanos) {
  /** The headings of {@link #cells}. */
  public static final List<String> COLUMNS =
      List.of(
          "",
          "beside",
          "calls",
          "rows a call",
          "first call, ms",
          "Pathsmith, ms",
          "the other, ms",
          "ratio",
          "target");

  /** A row of the table. */
  public List<String> cells(String question) {
    boolean speedUp = rival.database();
    return List.of(
        question,
        rival.name(),
        Table.count(calls),
        Table.number(rows / (double) calls),
        Table.millis(firstNanos),
        Table.millis(nanos),
        Table.millis(rivalNanos),
        speedUp
            ? Table.number(rivalNanos / nanos) + " times as fast"
            : Table.number(nanos / rivalNanos) + " times its time",
        Double.isNaN(rival.target())
            ? ""
            : (speedUp ? "at least " : "at most ") + Table.number(rival.target()));
  }
}
