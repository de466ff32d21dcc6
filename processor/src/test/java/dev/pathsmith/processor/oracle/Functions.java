package dev.pathsmith.processor.oracle;

import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Expr.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The functions other than aggregates. */
final class Functions {
  private Functions() {}

  static @Nullable Object call(Expr.Call call, Expressions place) {
    List<Object> arguments =
        call.star()
            ? new ArrayList<>(place.row().values().values())
            : call.arguments().stream().map(place::value).toList();
    String function = Syntax.function(call);
    return switch (function) {
      case "subgraph" -> subgraph(place.graph(), arguments);
      case "coalesce" -> arguments.stream().filter(Objects::nonNull).findFirst().orElse(null);
      case "size" -> (long) Values.each(arguments.get(0)).size();
      default -> arguments.get(0) == null ? null : ofOne(function, arguments.get(0), place.graph());
    };
  }

  private static @Nullable Object ofOne(String function, Object value, PlainGraph graph) {
    return switch (function) {
      case "key" -> Values.as(PlainNode.class, value).key();
      case "labels" -> Values.of(graph.labels(Values.as(PlainNode.class, value)));
      case "label" -> Values.as(PlainEdge.class, value).label();
      case "length" -> (long) Values.as(PlainPath.class, value).length();
      case "cost" -> Values.canonical(Values.as(PlainPath.class, value).cost());
      case "nodes" -> Values.as(PlainPath.class, value).nodes();
      case "edges" -> Values.as(PlainPath.class, value).edges();
      case "abs" ->
          Values.compare(value, 0L) < 0 ? Operators.apply(Symbol.SUBTRACT, 0L, value) : value;
      case "lower" -> Values.as(String.class, value).toLowerCase(Locale.ROOT);
      case "upper" -> Values.as(String.class, value).toUpperCase(Locale.ROOT);
      default -> throw new IllegalArgumentException("there is no function " + function);
    };
  }

  private static PlainGraph subgraph(PlainGraph source, List<Object> values) {
    PlainGraph graph = new PlainGraph();
    values.forEach(value -> graph.copyFrom(source, value));
    return graph;
  }
}
