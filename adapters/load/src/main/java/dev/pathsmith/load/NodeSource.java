package dev.pathsmith.load;

import static java.util.Objects.requireNonNull;

import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.ColumnNames;
import dev.pathsmith.load.spi.ColumnType;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.Rows;
import dev.pathsmith.load.spi.Sink;
import dev.pathsmith.load.spi.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a node in each row. Every named column but the labels' is a property. */
public final class NodeSource extends Source {
  private final Table table;
  private final PropertyChoices choices = new PropertyChoices();
  private final List<String> labels = new ArrayList<>();
  private List<String> keyColumns = List.of();
  private @Nullable String labelColumn;

  NodeSource(Table table) {
    this.table = table;
  }

  /**
   * Takes the key from this column, or where that is empty from the first fallback that is not. By
   * default it is the column with a usual name such as {@code id}, else the first.
   */
  public NodeSource key(String column, String... fallbacks) {
    keyColumns = Stream.concat(Stream.of(column), Stream.of(fallbacks)).toList();
    return this;
  }

  /** Adds a label to every node. */
  public NodeSource label(String label) {
    labels.add(requireNonNull(label, "label"));
    return this;
  }

  /** Takes labels, separated by semicolons, from this column; by default {@code labels}. */
  public NodeSource labelColumn(String column) {
    labelColumn = column;
    return this;
  }

  /** Reads a column as this type, and names its property as written here. */
  public NodeSource type(String column, Class<?> type) {
    choices.type(column, type);
    return this;
  }

  /** Reads each column that matches a component of this record as that component. */
  public NodeSource types(Class<? extends Record> schema) {
    choices.schema(schema);
    return this;
  }

  /** Makes no properties of these columns. */
  public NodeSource ignore(String... columns) {
    choices.ignore(columns);
    return this;
  }

  @Override
  public NodeSource keyPrefix(String prefix) {
    return keys(prefix::concat);
  }

  @Override
  public NodeSource keys(Function<String, ?> function) {
    super.keys(function);
    return this;
  }

  @Override
  public NodeSource merging() {
    super.merging();
    return this;
  }

  @Override
  protected String name() {
    return table.name();
  }

  @Override
  protected void read(Sink sink) {
    Set<String> mentioned =
        choices.mentioned(Stream.concat(keyColumns.stream(), Stream.ofNullable(labelColumn)));
    try (Rows rows = table.open(mentioned)) {
      Columns columns = new Columns(name(), rows.headings());
      int[] key =
          keyColumns.isEmpty()
              ? new int[] {Math.max(0, columns.find(Heading.Role.KEY, ColumnNames.KEYS))}
              : keyColumns.stream().mapToInt(columns::require).toArray();
      int label =
          labelColumn != null
              ? columns.require(labelColumn)
              : columns.find(Heading.Role.LABELS, ColumnNames.NODE_LABELS);
      RowReader reader = new RowReader(rows, choices.apply(columns));
      IntStream.concat(IntStream.of(key), IntStream.of(label))
          .filter(column -> column >= 0)
          .forEach(reader::verbatim);
      reader.propertiesExcept(label);
      reader.forEach(
          sink,
          key[0],
          () ->
              sink.node(
                  reader.key(key, UnaryOperator.identity()),
                  label < 0 ? labels : withLabels(rows.get(label), columns.get(label)),
                  reader.properties()));
    }
  }

  private List<String> withLabels(@Nullable Object cell, Heading heading) {
    List<String> all = new ArrayList<>(labels);
    if (cell instanceof Collection<?> several) {
      several.forEach(label -> all.add(ValueType.text(label)));
    } else if (cell != null) {
      String text = ValueType.text(cell);
      all.addAll(heading.type() == ColumnType.Open.ESCAPED ? List.of(text) : Cells.split(text));
    }
    return all;
  }
}
