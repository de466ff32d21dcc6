package dev.pathsmith.load;

import dev.pathsmith.load.spi.ColumnType;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.Rows;
import dev.pathsmith.load.spi.Sink;
import dev.pathsmith.load.spi.ValueType;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads keys, labels and properties from the rows of a table. */
final class RowReader {
  private final Rows rows;
  private final List<Heading> headings;
  private final Map<Integer, ColumnType> types = new HashMap<>();
  private final Map<String, Integer> properties = new LinkedHashMap<>();

  RowReader(Rows rows, List<Heading> headings) {
    this.rows = rows;
    this.headings = headings;
  }

  /** Reads a column as keys or labels, whose type is never guessed. */
  void verbatim(int column) {
    ColumnType type = headings.get(column).type();
    types.put(column, type == ColumnType.Open.INFERRED ? ColumnType.Open.VERBATIM : type);
  }

  /** Reads every named column but these as a property. */
  void propertiesExcept(Integer... taken) {
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (!heading.isProperty() || Arrays.asList(taken).contains(column)) {
        continue;
      }
      Integer other = properties.put(heading.name(), column);
      if (other != null) {
        throw rows.error(column, "has the same name as column " + (other + 1), null);
      }
      types.putIfAbsent(column, heading.type());
    }
  }

  /** Runs an action on each row. What it refuses is reported at the given column. */
  void forEach(Sink sink, int column, Runnable action) {
    rows.start(types, sink::progress);
    while (rows.next()) {
      try {
        action.run();
      } catch (IllegalArgumentException e) {
        throw rows.error(column, e.getMessage(), e);
      }
    }
  }

  /** The key in the first of these columns that has one. */
  Object key(int[] columns, UnaryOperator<Object> function) {
    for (int column : columns) {
      Object key = single(column);
      if (key != null) {
        String space = headings.get(column).idSpace();
        try {
          return function.apply(space.isEmpty() ? key : space + ":" + ValueType.text(key));
        } catch (IllegalArgumentException e) {
          throw rows.error(column, e.getMessage(), e);
        }
      }
    }
    throw rows.error(columns[0], "the key is missing", null);
  }

  @Nullable Object single(int column) {
    Object value = rows.get(column);
    if (value instanceof Collection<?>) {
      throw rows.error(column, "holds several values where one is needed", null);
    }
    return value;
  }

  Map<String, Object> properties() {
    Map<String, Object> values = new LinkedHashMap<>();
    properties.forEach(
        (name, column) -> {
          Object value = rows.get(column);
          if (value != null) {
            values.put(name, value);
          }
        });
    return values;
  }
}
