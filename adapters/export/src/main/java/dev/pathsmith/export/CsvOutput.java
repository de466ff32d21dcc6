package dev.pathsmith.export;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.ValueType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the two CSV files. */
final class CsvOutput {
  private CsvOutput() {}

  static void write(Graph graph, Writer nodes, Writer edges) throws IOException {
    List<Field<Node>> nodeFields = new ArrayList<>();
    nodeFields.add(single(Heading.Role.KEY, Node::key, graph.nodes()));
    nodeFields.add(Field.of(Heading.Role.LABELS, Node::labels, graph.nodes(), Field::isPlainLabel));
    nodeFields.addAll(
        Field.properties(graph.nodes(), Node::properties, Node::values, CsvOutput::isPlain));
    table(nodeFields, graph.nodes(), nodes);

    List<Field<Edge>> edgeFields = new ArrayList<>();
    edgeFields.add(single(Heading.Role.FROM, edge -> edge.from().key(), graph.edges()));
    edgeFields.add(single(Heading.Role.TO, edge -> edge.to().key(), graph.edges()));
    edgeFields.add(single(Heading.Role.TYPE, Edge::label, graph.edges()));
    edgeFields.addAll(
        Field.properties(graph.edges(), Edge::properties, Edge::values, CsvOutput::isPlain));
    table(edgeFields, graph.edges(), edges);
  }

  private static <T> Field<T> single(Heading.Role role, Function<T, Object> value, Stream<T> all) {
    return Field.of(role, element -> List.of(value.apply(element)), all, CsvOutput::isPlain);
  }

  /** A negative number starts like a formula, and is a number to a spreadsheet too. */
  private static boolean isPlain(Object value) {
    String text = ValueType.text(value);
    boolean number = value instanceof Number && ValueType.of(value.getClass()).isPresent();
    return (number && !text.equals("-Infinity")) || Cells.isPlain(text);
  }

  private static <T> void table(List<Field<T>> fields, Stream<T> rows, Writer out)
      throws IOException {
    CsvWriter csv = CsvWriter.builder().build(out);
    try {
      csv.writeRecord(fields.stream().map(field -> field.heading().text()).toList());
      rows.forEach(row -> csv.writeRecord(fields.stream().map(field -> field.cell(row)).toList()));
      csv.flush();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
