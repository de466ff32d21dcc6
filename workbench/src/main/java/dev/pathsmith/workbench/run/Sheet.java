package dev.pathsmith.workbench.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table in an answer.
 *
 * @param truncated whether the row limit cut it short
 */
public record Sheet(
    String title, List<String> columns, List<List<@Nullable Object>> rows, boolean truncated) {
  static final String ROWS = "Rows";

  /** Takes rows up to a limit, and one more to see whether there are more. */
  static Sheet of(
      String title, List<String> columns, Stream<List<@Nullable Object>> rows, int limit) {
    List<List<@Nullable Object>> taken = new ArrayList<>();
    Iterator<List<@Nullable Object>> all = rows.iterator();
    while (taken.size() < limit && all.hasNext()) {
      taken.add(all.next());
    }
    return new Sheet(title, columns, taken, all.hasNext());
  }

  /** Whether these are the rows of a RETURN. */
  public boolean isReturned() {
    return title.equals(ROWS);
  }
}
