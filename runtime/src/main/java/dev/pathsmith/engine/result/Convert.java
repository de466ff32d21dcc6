package dev.pathsmith.engine.result;

import dev.pathsmith.Edge;
import dev.pathsmith.GraphPath;
import dev.pathsmith.Node;
import dev.pathsmith.engine.expression.Reals;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.path.Walk;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.value.Many;
import dev.pathsmith.storage.value.Numbers;
import dev.pathsmith.storage.value.Rounded;
import dev.pathsmith.storage.value.Times;
import dev.pathsmith.storage.value.Values;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.GraphView;
import dev.pathsmith.storage.view.PackedValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Converts values to the Java types that a method declares. Faults name the column. */
public final class Convert {
  private Convert() {}

  /** A single value as this class; null if it is missing. */
  public static <T> @Nullable T to(@Nullable Object value, Class<T> type, String column) {
    if (value instanceof Rounded mean) {
      return rounded(mean.unmarked(), type, column);
    }
    if (value == null || (type.isInstance(value) && !(value instanceof Many))) {
      return type.cast(value);
    }
    if (value instanceof Many && !(Many.sole(value) instanceof Many)) {
      return to(Many.sole(value), type, column);
    }
    if (value instanceof Many && type == Object.class) {
      return type.cast(
          Many.isSequence(value)
              ? toList(value, single -> single)
              : toSet(value, single -> single));
    }
    Object converted =
        value instanceof Number number
            ? exactly(number, type)
            : type == Instant.class ? Times.instant(value) : byName(value, type);
    if (converted == null) {
      throw mismatch(value, type.getSimpleName(), column);
    }
    return type.cast(converted);
  }

  /** As {@link #to}, for a generic type, of which only the class can be checked. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> @Nullable T toGeneric(@Nullable Object value, Class<?> type, String column) {
    return (T) to(value, type, column);
  }

  /**
   * One of two arguments for the same type variable. Numbers of different classes both become the
   * wider, since an {@code Integer} cannot be compared with a {@code Long}.
   */
  @SuppressWarnings("unchecked") // The bound of such a variable names no one class of number.
  public static <T> @Nullable T alike(@Nullable T value, @Nullable T other, String what) {
    if (!(value instanceof Number a && other instanceof Number b) || a.getClass() == b.getClass()) {
      return value;
    }
    Class<?> wider =
        Numbers.isBig(a) || Numbers.isBig(b)
            ? BigDecimal.class
            : isFloating(a) || isFloating(b) ? Double.class : Long.class;
    return (T) to(value, wider, what);
  }

  private static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }

  /** A node's key as this class. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The graph vouches for the class; nodes have keys.
  public static <T> T key(GraphView graph, int node, Class<T> type, String column) {
    return graph.keyClass() == type ? (T) graph.key(node) : to(graph.key(node), type, column);
  }

  /** A node's key as a {@code String}. */
  public static String textKey(GraphView graph, int node, String column) {
    return graph.keyClass() == String.class
        ? graph.textKey(node)
        : key(graph, node, String.class, column);
  }

  /** As {@link #to}, for a value that may not be missing. */
  public static <T> T required(@Nullable Object value, Class<T> type, String column) {
    return present(to(value, type, column), column);
  }

  /** A value that may not be missing. */
  public static <T> T present(@Nullable T value, String column) {
    if (value == null) {
      throw new Fault(column + " is missing, which its Java type cannot hold; use an Optional");
    }
    return value;
  }

  /** A whole number as an {@code int}. */
  public static int toInt(long value, String column) {
    if (value != (int) value) {
      throw mismatch(value, "int", column);
    }
    return (int) value;
  }

  /** A whole number as a {@code double}, which must hold it exactly. */
  public static double toDouble(long value, String what) {
    double real = Reals.exact((double) value);
    return Double.isNaN(real) ? present(to(value, Double.class, what), what) : real;
  }

  /** An element's property as a {@code double}, without boxing it where it is packed. */
  public static double toDouble(Column property, int id, String what) {
    double real = Reals.of(property, id);
    return Double.isNaN(real) ? present(to(property.get(id), Double.class, what), what) : real;
  }

  /** An element's property as a {@code long}, without boxing it where it is packed. */
  public static long toLong(Column property, int id, String what) {
    PackedValues packed = property.packed();
    int at = packed.position(id);
    return at >= 0 && packed.packing.isWhole()
        ? packed.at(at)
        : present(to(property.get(id), Long.class, what), what);
  }

  /** A value that may not be several, converted by a function; null if it is missing. */
  public static <T> @Nullable T one(
      @Nullable Object value, Function<Object, T> convert, String column) {
    if (value != null && Many.sole(value) instanceof Many) {
      throw mismatch(value, "one value", column);
    }
    return value == null ? null : convert.apply(Many.sole(value));
  }

  /** Each single value, converted by a function, as a set. */
  public static <T> Set<T> toSet(@Nullable Object value, Function<Object, T> convert) {
    Set<T> set = new LinkedHashSet<>(toList(value, convert));
    return new ArraySet<>(set.toArray(), set.size());
  }

  /** Each single value, converted by a function, as a list. */
  public static <T> List<T> toList(@Nullable Object value, Function<Object, T> convert) {
    Object[] converted = new Object[Values.size(value)];
    Arrays.setAll(converted, i -> convert.apply(Values.get(value, i)));
    return new ArrayRows<>(converted, converted.length);
  }

  /**
   * A row of a COLLECT that has no type of its own, from the names and the values of its columns in
   * turn.
   */
  public static Map<String, @Nullable Object> row(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      row.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return Collections.unmodifiableMap(row);
  }

  /** A path as the user sees it. */
  public static GraphPath path(
      Budget budget,
      Walk walk,
      IntFunction<? extends Node> node,
      IntFunction<? extends Edge> edge) {
    budget.spend(walk.length());
    Object[] nodes = new Object[walk.length() + 1];
    Object[] edges = new Object[walk.length()];
    Arrays.setAll(nodes, i -> node.apply(walk.node(i)));
    Arrays.setAll(edges, i -> edge.apply(walk.edge(i)));
    return new CopiedPath(
        new ArrayRows<>(nodes, nodes.length), new ArrayRows<>(edges, edges.length));
  }

  private static <T> @Nullable T rounded(BigDecimal mean, Class<T> type, String column) {
    if (type == Double.class || type == Float.class) {
      return type.cast(
          type == Double.class ? (Object) mean.doubleValue() : (Object) mean.floatValue());
    }
    return to(mean, type, column);
  }

  private static @Nullable Object byName(Object value, Class<?> type) {
    if (!(Values.canonical(value) instanceof String name)) {
      return null;
    }
    if (type == Character.class && name.length() == 1) {
      return name.charAt(0);
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(name))
          .findFirst()
          .orElse(null);
    }
    return type == String.class ? name : null;
  }

  private static @Nullable Number exactly(Number number, Class<?> type) {
    Number converted;
    if (type == Long.class) {
      converted = number.longValue();
    } else if (type == Integer.class) {
      converted = number.intValue();
    } else if (type == Double.class) {
      converted = Numbers.toDouble(number);
    } else if (type == Float.class) {
      converted = number.floatValue();
    } else if (type == Short.class) {
      converted = number.shortValue();
    } else if (type == Byte.class) {
      converted = number.byteValue();
    } else if (type == BigDecimal.class && Numbers.isFinite(number)) {
      converted = Numbers.decimal(number);
    } else if (type == BigInteger.class && Numbers.isFinite(number)) {
      converted = Numbers.decimal(number).toBigInteger();
    } else {
      return null;
    }
    return Numbers.compare(converted, number) == 0 ? converted : null;
  }

  private static Fault mismatch(Object value, String type, String column) {
    return new Fault(column + " holds " + Values.describe(value) + ", which is not " + type);
  }

  private record CopiedPath(List<Node> nodes, List<Edge> edges) implements GraphPath {
    @Override
    public int length() {
      return edges.size();
    }

    @Override
    public String toString() {
      StringBuilder text = new StringBuilder("(" + nodes.get(0).key() + ")");
      for (int i = 0; i < length(); i++) {
        boolean forward = edges.get(i).from().equals(nodes.get(i));
        text.append(forward ? "-[" : "<-[").append(edges.get(i).label());
        text.append(forward ? "]->(" : "]-(").append(nodes.get(i + 1).key()).append(')');
      }
      return text.toString();
    }
  }
}
