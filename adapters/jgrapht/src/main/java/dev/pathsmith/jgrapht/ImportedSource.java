package dev.pathsmith.jgrapht;

import static java.util.Objects.requireNonNull;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.Source;
import dev.pathsmith.load.spi.Sink;
import dev.pathsmith.load.spi.TextFile;
import dev.pathsmith.load.spi.ValueType;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ImportException;
import org.xml.sax.SAXParseException;

/** A file that one of JGraphT's importers parses whole. */
abstract class ImportedSource extends Source {
  /** The file is held as one string, and the importers need many times its size. */
  private static final int MAX_CHARACTERS = 1 << 29;

  private static final int CHARACTERS_PER_REPORT = 1 << 18;

  private final Path path;

  ImportedSource(Path path) {
    this.path = requireNonNull(path, "file");
  }

  abstract Imported parse(String text, Sink sink);

  /** The value of a named attribute. */
  abstract Object value(String name, Attribute attribute);

  @Override
  protected final String name() {
    return path.toString();
  }

  @Override
  protected final void read(Sink sink) {
    sink.progress(Double.NaN);
    String text = new TextFile(path, null).head(MAX_CHARACTERS + 1);
    if (text.isBlank() || text.length() > MAX_CHARACTERS) {
      throw new LoadException(
          name(), text.isBlank() ? "is empty" : "has more than " + MAX_CHARACTERS + " characters");
    }
    try {
      give(parse(text, sink), sink);
    } catch (ImportException e) {
      throw explain(e.getCause() == null ? e : e.getCause());
    } catch (StackOverflowError e) {
      throw new LoadException(name(), "is nested too deeply", e);
    }
  }

  /** Makes a node of each vertex and an edge of each link, labelled by its attribute "label". */
  void give(Imported all, Sink sink) {
    all.nodes.forEach((id, attributes) -> sink.node(id, List.of(), values(attributes)));
    for (Imported.Link link : all.edges) {
      Map<String, Object> properties = values(link.attributes());
      // A number on an edge is its length or weight; thousands of labels would help nobody.
      String label =
          properties.get("label") instanceof String text && !text.isEmpty() ? text : null;
      if (label != null) {
        properties.remove("label");
      }
      sink.edge(link.from(), label != null ? label : Sink.DEFAULT_LABEL, link.to(), properties);
    }
  }

  final Map<String, Object> values(Map<String, Attribute> attributes) {
    Map<String, Object> values = new LinkedHashMap<>();
    attributes.forEach(
        (name, attribute) -> {
          try {
            values.put(name, value(name, attribute));
          } catch (IllegalArgumentException e) {
            throw new LoadException(name() + ": attribute '" + name + "'", e.getMessage(), e);
          }
        });
    return values;
  }

  /** The text for an importer, which tells the sink how far the importer has come. */
  static Reader reporting(String text, Sink sink) {
    return new StringReader(text) {
      private long read;

      @Override
      public int read() throws IOException {
        advance(1);
        return super.read();
      }

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        advance(length);
        return super.read(buffer, offset, length);
      }

      private void advance(int length) {
        if ((read + length) / CHARACTERS_PER_REPORT != read / CHARACTERS_PER_REPORT) {
          sink.progress(Math.min(1, (double) read / text.length()));
        }
        read += length;
      }
    };
  }

  /** An attribute as its declared type. Writers often say "int" and "float" for wider numbers. */
  static Object typed(Attribute attribute) {
    String text = attribute.getValue();
    return switch (attribute.getType()) {
      case BOOLEAN -> ValueType.BOOLEAN.parse(text.strip());
      case INT, LONG -> ValueType.LONG.parse(text.strip());
      case FLOAT, DOUBLE ->
          ValueType.DOUBLE.parse(
              text.strip().replaceFirst("(?i)^(-?)inf$", "$1Infinity").replace("nan", "NaN"));
      default -> text;
    };
  }

  final LoadException explain(Throwable cause) {
    return cause instanceof SAXParseException at
        ? new LoadException(
            "%s: line %d, column %d".formatted(name(), at.getLineNumber(), at.getColumnNumber()),
            at.getMessage(),
            at)
        : new LoadException(name(), cause.getMessage(), cause);
  }
}
