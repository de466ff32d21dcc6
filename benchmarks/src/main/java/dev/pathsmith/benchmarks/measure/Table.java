package dev.pathsmith.benchmarks.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table, and the way that numbers are written in it. */
public final class Table {
  private final List<String> lines = new ArrayList<>();

  /** Starts a table under a heading. */
  public Table(String heading, List<String> columns) {
    lines.add("### " + heading);
    lines.add("");
    row(columns);
    lines.add("|---".repeat(columns.size()) + "|");
  }

  /** Adds a row. */
  public void row(List<String> cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  /** Adds a row. */
  public void row(String... cells) {
    row(List.of(cells));
  }

  /** A measured number, to three significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** Nanoseconds as milliseconds. */
  public static String millis(double nanos) {
    return number(nanos / 1e6);
  }

  /** An exact number. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }
}
