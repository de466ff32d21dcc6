package dev.pathsmith.load;

import dev.pathsmith.load.spi.ColumnNames;
import dev.pathsmith.load.spi.Heading;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's columns, by the caller's names or by the usual ones. */
final class Columns {
  private final String table;
  private final List<Heading> headings;

  Columns(String table, List<Heading> headings) {
    this.table = table;
    this.headings = headings;
  }

  int size() {
    return headings.size();
  }

  Heading get(int column) {
    return headings.get(column);
  }

  /** The column that the caller means. */
  int require(String name) {
    int column = named(name);
    if (column < 0) {
      throw error("no column is named '" + name + "'");
    }
    return column;
  }

  /** The column that is marked with a role, else the first with a usual name, else -1. */
  int find(Heading.Role role, List<String> usualNames) {
    int[] marked = IntStream.range(0, size()).filter(i -> get(i).role() == role).toArray();
    if (marked.length > 1) {
      throw error("columns %d and %d have the same role".formatted(marked[0] + 1, marked[1] + 1));
    }
    return marked.length == 1
        ? marked[0]
        : usualNames.stream().mapToInt(this::named).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  boolean hasEnds() {
    return find(Heading.Role.FROM, List.of()) >= 0 || !usualEnds().isEmpty();
  }

  /** The column of an edge's start ({@code FROM}) or end ({@code TO}). */
  int end(Heading.Role role, @Nullable String name) {
    int column = name != null ? require(name) : find(role, List.of());
    if (column >= 0) {
      return column;
    }
    List<ColumnNames.Ends> pairs = usualEnds();
    if (pairs.size() > 1) {
      throw error("both %s and %s could be the ends: set from and to".formatted(pairs.toArray()));
    }
    Function<ColumnNames.Ends, String> side =
        role == Heading.Role.FROM ? ColumnNames.Ends::from : ColumnNames.Ends::to;
    column = find(role, (pairs.isEmpty() ? ColumnNames.ENDS : pairs).stream().map(side).toList());
    if (column < 0) {
      throw error("cannot tell which columns are an edge's ends: set from and to");
    }
    return column;
  }

  /** The column of exactly this name, else the first that differs only in its spelling. */
  int named(String name) {
    List<String> names = headings.stream().map(Heading::name).toList();
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    String loose = ColumnNames.loose(name);
    return loose.isEmpty() ? -1 : names.stream().map(ColumnNames::loose).toList().indexOf(loose);
  }

  LoadException error(String problem) {
    String names = headings.stream().limit(20).map(Heading::name).collect(Collectors.joining(", "));
    return new LoadException(
        table, problem + " (the columns are " + names + (size() > 20 ? ", ...)" : ")"));
  }

  private List<ColumnNames.Ends> usualEnds() {
    return ColumnNames.ENDS.stream()
        .filter(ends -> named(ends.from()) >= 0 && named(ends.to()) >= 0)
        .toList();
  }
}
