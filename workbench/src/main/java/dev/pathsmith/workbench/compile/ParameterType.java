package dev.pathsmith.workbench.compile;

import dev.pathsmith.load.spi.ValueType;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import java.lang.invoke.MethodType;
import java.time.DateTimeException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A type that a parameter's input field can have: one value, or a list with commas between. */
public record ParameterType(ValueType value, boolean several) {
  /** Every type that the page offers. */
  public static List<ParameterType> all() {
    Set<ValueType> narrow =
        EnumSet.of(ValueType.CHAR, ValueType.BYTE, ValueType.SHORT, ValueType.INT, ValueType.FLOAT);
    return Stream.of(false, true)
        .flatMap(
            several ->
                Stream.of(ValueType.values())
                    .filter(value -> !narrow.contains(value))
                    .map(value -> new ParameterType(value, several)))
        .toList();
  }

  /** The type with this {@link #name}. */
  public static ParameterType named(String name) {
    return all().stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Rejection(Span.NONE, "a parameter cannot be a " + name));
  }

  /** As Java spells it, such as {@code List<String>}. */
  public String name() {
    return use().print(Class::getSimpleName);
  }

  TypeUse use() {
    return several
        ? new TypeUse(List.class, value.javaType())
        : TypeUse.of(MethodType.methodType(value.javaType()).unwrap().returnType());
  }

  /** The argument that the text of a parameter's field stands for. */
  public Object parse(String parameter, String text) {
    if (!several) {
      return one(parameter, text);
    }
    return Stream.of(text.split(",", -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .map(part -> one(parameter, part))
        .toList();
  }

  private Object one(String parameter, String text) {
    try {
      return value == ValueType.STRING ? text : value.parse(text.strip());
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      String wanted = new ParameterType(value, false).name();
      throw new Rejection(
          Span.NONE,
          "$" + parameter + " takes " + wanted + " values, and '" + text + "' is not one",
          "change the value, or the type beside it");
    }
  }
}
