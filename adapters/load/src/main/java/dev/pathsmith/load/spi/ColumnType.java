package dev.pathsmith.load.spi;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What to read a column as. */
public sealed interface ColumnType {
  /** A column without one declared type. */
  enum Open implements ColumnType {
    /** Whatever fits all of its values. */
    INFERRED,
    /** As the source holds it, which in a file is text. */
    VERBATIM,
    /** Cells as {@link Cells} writes them, each with its own type. */
    ESCAPED
  }

  /** A column of an enum or a {@link ValueType}, with one value or several in a cell. */
  record Declared(Class<?> element, boolean several) implements ColumnType {
    /** The column for a Java type, which may be an {@code Optional} or a {@code Set}. */
    public static ColumnType of(Type type) {
      if (type instanceof ParameterizedType generic
          && generic.getActualTypeArguments()[0] instanceof Class<?> element
          && generic.getRawType() instanceof Class<?> container
          && (container == Optional.class || Collection.class.isAssignableFrom(container))) {
        return of(element, container != Optional.class);
      }
      if (type instanceof Class<?> plain) {
        return plain.isArray() ? of(plain.getComponentType(), true) : of(plain, false);
      }
      return Open.INFERRED;
    }

    private static ColumnType of(Class<?> element, boolean several) {
      Class<?> boxed = java.lang.invoke.MethodType.methodType(element).wrap().returnType();
      return boxed == Object.class ? Open.INFERRED : new Declared(boxed, several);
    }

    /**
     * One value from its standard text.
     *
     * @throws IllegalArgumentException if the text is not of this type
     */
    public Object parse(String text) {
      if (!element.isEnum()) {
        return ValueType.of(element)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "cannot make a " + element.getSimpleName() + " from text"))
            .parse(text);
      }
      List<Object> constants = List.<Object>of((Object[]) element.getEnumConstants());
      return Stream.concat(
              constants.stream().filter(each -> ValueType.text(each).equals(text)),
              constants.stream().filter(each -> ValueType.text(each).equalsIgnoreCase(text)))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      ValueType.quote(text) + " is not one of " + constants));
    }
  }
}
