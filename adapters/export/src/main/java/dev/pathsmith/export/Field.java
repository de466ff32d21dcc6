package dev.pathsmith.export;

import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.ColumnType;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.ValueType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of the output. It is plain if all of its values are single, of one type and safe as
 * they are; otherwise its cells are escaped.
 *
 * @param <T> nodes or edges
 */
final class Field<T> {
  private final String name;
  private final Heading.Role role;
  private final Function<T, Collection<?>> values;
  private @Nullable ValueType type;
  private boolean escaped;

  private Field(String name, Heading.Role role, Function<T, Collection<?>> values) {
    this.name = name;
    this.role = role;
    this.values = values;
  }

  /** The key, an end, or the labels of these elements. */
  static <T> Field<T> of(
      Heading.Role role,
      Function<T, Collection<?>> values,
      Stream<T> all,
      Predicate<Object> plain) {
    Field<T> field = new Field<>("", role, values);
    all.forEach(element -> field.see(element, plain));
    return field;
  }

  /** The properties of these elements, by name. */
  static <T> List<Field<T>> properties(
      Stream<T> all,
      Function<T, Map<String, Object>> properties,
      BiFunction<T, String, Collection<?>> values,
      Predicate<Object> plain) {
    Map<String, Field<T>> fields = new TreeMap<>();
    Function<String, Field<T>> create =
        name -> new Field<>(name, Heading.Role.PROPERTY, element -> values.apply(element, name));
    all.forEach(
        element -> {
          for (String name : properties.apply(element).keySet()) {
            fields.computeIfAbsent(name, create).see(element, plain);
          }
        });
    return List.copyOf(fields.values());
  }

  private void see(T element, Predicate<Object> plain) {
    Collection<?> all = values.apply(element);
    escaped |= all.size() > 1 && role != Heading.Role.LABELS;
    for (Object value : all) {
      ValueType own = ValueType.of(value.getClass()).orElse(ValueType.STRING);
      escaped |= (type != null && own != type) || !plain.test(value);
      type = own;
    }
  }

  /** Escapes the cells whatever they hold. */
  void escape() {
    escaped = true;
  }

  boolean escaped() {
    return escaped;
  }

  ValueType type() {
    return type == null ? ValueType.STRING : type;
  }

  Heading heading() {
    ColumnType column =
        escaped ? ColumnType.Open.ESCAPED : new ColumnType.Declared(type().javaType(), false);
    return new Heading(name, role, column, "");
  }

  /** An element's cell, which is empty if it has no value. */
  String cell(T element) {
    Collection<?> all = values.apply(element);
    return escaped
        ? Cells.write(all)
        : all.stream().map(ValueType::text).collect(Collectors.joining(";"));
  }

  /** Whether a label can stand in a list that semicolons, or in GraphML colons, separate. */
  static boolean isPlainLabel(Object label) {
    String text = label.toString();
    return Cells.isPlain(text) && !text.contains(";") && !text.startsWith(":");
  }
}
