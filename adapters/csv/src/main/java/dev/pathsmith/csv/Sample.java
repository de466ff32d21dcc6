package dev.pathsmith.csv;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.spi.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a file under one separator.
 *
 * @param failure what ended the sample early, which under a wrong separator means nothing
 */
record Sample(Dialect dialect, List<Line> lines, @Nullable LoadException failure) {
  private static final int MAX_LINES = 1000;
  private static final int MAX_CHARACTERS = 1 << 20;

  static Sample read(TextFile file, Dialect dialect) {
    List<Line> lines = new ArrayList<>();
    try (Lines all = new Lines(file, dialect, fraction -> {})) {
      int size = 0;
      for (Line line;
          lines.size() < MAX_LINES && size < MAX_CHARACTERS && (line = all.next()) != null; ) {
        lines.add(line);
        size += line.cells().stream().mapToInt(String::length).sum();
      }
      return new Sample(dialect, lines, null);
    } catch (LoadException e) {
      return new Sample(dialect, lines, e);
    }
  }

  /** The most common number of cells; of equally common ones, the greatest. */
  int width() {
    return lines.stream()
        .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** How many lines have that number of cells. */
  long regularLines() {
    int width = width();
    return lines.stream().filter(line -> line.cells().size() == width).count();
  }

  /** The values of a column from a line on. */
  List<String> column(int column, int firstLine) {
    return lines.stream()
        .skip(firstLine)
        .flatMap(line -> Stream.ofNullable(line.value(column)))
        .toList();
  }
}
