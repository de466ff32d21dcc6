package dev.pathsmith.benchmarks.compare;

import dev.pathsmith.benchmarks.measure.Table;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Another engine's time over Pathsmith's; not a number if either has none.
 *
 * @param atLeast whether the other engine went over the cap, so that this is a lower bound
 */
record Ratio(double value, boolean atLeast) {
  private static final Ratio NONE = new Ratio(Double.NaN, false);

  /** The ratio for the fastest of some engines. */
  static Ratio of(Stream<Cell> others, Cell pathsmith) {
    if (pathsmith.status() != Cell.Status.TIMED) {
      return NONE;
    }
    return others
        .filter(cell -> !Double.isNaN(cell.nanos()))
        .min(Comparator.comparingDouble(Cell::nanos))
        .map(cell -> new Ratio(cell.nanos() / pathsmith.nanos(), cell.status() == Cell.Status.OVER))
        .orElse(NONE);
  }

  /** The geometric mean of those that are numbers. */
  static Ratio mean(List<Ratio> ratios) {
    List<Ratio> known = ratios.stream().filter(ratio -> !Double.isNaN(ratio.value)).toList();
    double log =
        known.stream().mapToDouble(ratio -> Math.log(ratio.value)).average().orElse(Double.NaN);
    return new Ratio(Math.exp(log), known.stream().anyMatch(Ratio::atLeast));
  }

  @Override
  public String toString() {
    return (atLeast ? "over " : "") + Table.number(value);
  }
}
