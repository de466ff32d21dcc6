package dev.pathsmith.processor.language.compare;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphPath;
import dev.pathsmith.Node;
import dev.pathsmith.processor.oracle.PlainEdge;
import dev.pathsmith.processor.oracle.PlainGraph;
import dev.pathsmith.processor.oracle.PlainNode;
import dev.pathsmith.processor.oracle.PlainPath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the oracle's values and a repository's in one form, in which equal values are equal text.
 * A set of one prints as its member, and every fresh key as a star.
 *
 * @param graph where the oracle's edges have their properties
 * @param lengthsOnly whether paths and lists print as their length
 */
public record Printer(PlainGraph graph, boolean lengthsOnly) {
  /** The text of a value. */
  public String print(@Nullable Object value) {
    if (value instanceof Set<?> set) {
      String members = sorted(set.stream().map(this::print));
      return set.isEmpty() ? "EMPTY" : set.size() == 1 ? members : "[" + members + "]";
    }
    if (value instanceof List<?> list) {
      return lengthsOnly ? "#" + list.size() : row(list);
    }
    if (value instanceof Number number) {
      BigDecimal rounded = new BigDecimal(number.toString()).setScale(9, RoundingMode.HALF_EVEN);
      return rounded.stripTrailingZeros().toPlainString();
    }
    if (value instanceof String text) {
      return "'" + text + "'";
    }
    return value == null ? "EMPTY" : value instanceof UUID ? "*" : element(value);
  }

  /** The text of a row. */
  public String row(List<?> columns) {
    return columns.stream().map(this::print).collect(Collectors.joining(", ", "<", ">"));
  }

  /** A graph as the chains that would insert it, in its own order. */
  public static String chains(PlainGraph graph) {
    return new Printer(graph, false).elements().collect(Collectors.joining(", "));
  }

  private String element(Object value) {
    if (value instanceof PlainNode node) {
      return print(node.key());
    } else if (value instanceof Node node) {
      return print(node.key());
    } else if (value instanceof PlainEdge edge) {
      return edge(edge.from(), edge.label(), graph.properties(edge), edge.to());
    } else if (value instanceof Edge edge) {
      return edge(edge.from(), edge.label(), edge.properties(), edge.to());
    } else if (value instanceof PlainPath path) {
      return print(path.nodes()) + print(path.edges());
    } else if (value instanceof GraphPath path) {
      return print(path.nodes()) + print(path.edges());
    } else if (value instanceof PlainGraph plain) {
      return "{" + sorted(new Printer(plain, false).elements()) + "}";
    } else if (value instanceof Graph real) {
      Stream<String> nodes = real.nodes().map(node -> node(node, node.labels(), node.properties()));
      return "{" + sorted(Stream.concat(nodes, real.edges().map(this::print))) + "}";
    }
    return value.toString();
  }

  private Stream<String> elements() {
    return Stream.concat(
        graph.nodes().stream().map(node -> node(node, graph.labels(node), graph.properties(node))),
        graph.edges().stream().map(this::print));
  }

  private String node(Object node, Set<String> labels, Map<String, ?> properties) {
    String text = labels.stream().sorted().map(label -> ":" + label).collect(Collectors.joining());
    return "(" + print(node) + text + properties(properties) + ")";
  }

  private String edge(Object from, String label, Map<String, ?> properties, Object to) {
    return "(" + print(from) + ")-[:" + label + properties(properties) + "]->(" + print(to) + ")";
  }

  private String properties(Map<String, ?> properties) {
    Stream<String> entries =
        properties.entrySet().stream().map(e -> e.getKey() + ": " + print(e.getValue()));
    return properties.isEmpty() ? "" : " {" + sorted(entries) + "}";
  }

  private static String sorted(Stream<String> texts) {
    return texts.sorted().collect(Collectors.joining(", "));
  }
}
