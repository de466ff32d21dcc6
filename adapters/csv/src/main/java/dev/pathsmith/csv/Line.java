package dev.pathsmith.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a file.
 *
 * @param number the line that it starts on, from 1
 * @param cells trimmed unless they were quoted; a blank one is empty
 * @param marked whether it starts with a comment's mark, outside quotes
 */
record Line(long number, List<String> cells, boolean marked) {
  /** How many cells are not blank. */
  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** A cell's text, or null if it is blank, {@code \N} or past the end. */
  @Nullable String value(int column) {
    String cell = column < cells.size() ? cells.get(column) : "";
    return cell.isEmpty() || cell.equals("\\N") ? null : cell;
  }
}
