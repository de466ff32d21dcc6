package dev.pathsmith.workbench.compile;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Java type in a query's method: a class, or a container of one. */
public record TypeUse(Class<?> raw, @Nullable Class<?> element) {
  static final TypeUse OBJECT = of(Object.class);

  /** A class by itself. */
  public static TypeUse of(Class<?> type) {
    return new TypeUse(type, null);
  }

  /** Its source text, given that of a class. */
  public String print(Function<Class<?>, String> names) {
    return names.apply(raw) + (element == null ? "" : "<" + names.apply(element) + ">");
  }
}
