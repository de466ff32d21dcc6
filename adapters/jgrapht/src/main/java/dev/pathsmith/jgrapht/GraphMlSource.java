package dev.pathsmith.jgrapht;

import static java.util.Objects.requireNonNull;

import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.GraphMlNames;
import dev.pathsmith.load.spi.Heading;
import dev.pathsmith.load.spi.Sink;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads GraphML, with labels where Pathsmith, Neo4j and TinkerPop put them. */
final class GraphMlSource extends ImportedSource {
  GraphMlSource(Path path) {
    super(path);
  }

  @Override
  Imported parse(String text, Sink sink) {
    String xml = text.stripLeading();
    try {
      GraphMlGuard.check(xml);
    } catch (SAXException e) {
      throw explain(e);
    }
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    // Files from yEd, Gephi and Neo4j have ids or elements that the strict schema forbids.
    importer.setSchemaValidation(false);
    return Imported.by(
        importer, id -> id, Triple::getFirst, Triple::getSecond, reporting(xml, sink));
  }

  @Override
  Object value(String name, Attribute attribute) {
    return GraphMlNames.unescape(name).isPresent()
        ? Cells.read(attribute.getValue())
        : typed(attribute);
  }

  @Override
  void give(Imported all, Sink sink) {
    Map<String, Object> keys = new HashMap<>();
    all.nodes.forEach(
        (id, attributes) -> {
          Element node =
              element(attributes, GraphMlNames.NODE_LABELS, GraphMlNames.TINKERPOP_NODE_LABEL);
          Object key = node.marked().getOrDefault(Heading.Role.KEY, id);
          keys.put(id, key);
          sink.node(key, labels(node), node.properties());
        });
    for (Imported.Link link : all.edges) {
      Element edge =
          element(link.attributes(), GraphMlNames.EDGE_LABEL, GraphMlNames.TINKERPOP_EDGE_LABEL);
      Object label = edge.marked().getOrDefault(Heading.Role.TYPE, edge.label());
      sink.edge(
          requireNonNull(keys.get(link.from())),
          label == null ? Sink.DEFAULT_LABEL : label.toString(),
          requireNonNull(keys.get(link.to())),
          edge.properties());
    }
  }

  /** An element's attributes, sorted into its plain label, its escaped roles and its properties. */
  private record Element(
      @Nullable Object label, Map<Heading.Role, Object> marked, Map<String, Object> properties) {}

  private Element element(Map<String, Attribute> attributes, String label, String otherLabel) {
    Map<String, Object> values = values(attributes);
    Object plainLabel = values.remove(values.containsKey(otherLabel) ? otherLabel : label);
    Element element =
        new Element(plainLabel, new EnumMap<>(Heading.Role.class), new LinkedHashMap<>());
    values.forEach(
        (name, value) -> {
          Heading heading = GraphMlNames.unescape(name).orElse(Heading.named(name));
          if (heading.role() == Heading.Role.PROPERTY) {
            element.properties().put(heading.name(), value);
          } else {
            element.marked().put(heading.role(), value);
          }
        });
    return element;
  }

  private static List<String> labels(Element node) {
    Object escaped = node.marked().get(Heading.Role.LABELS);
    if (escaped != null) {
      Collection<?> all = escaped instanceof Collection<?> several ? several : List.of(escaped);
      return all.stream().map(Object::toString).toList();
    }
    String text = Objects.toString(node.label(), "");
    return Cells.split(text.startsWith(":") ? text.replace(':', ';') : text);
  }
}
