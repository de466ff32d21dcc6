package dev.pathsmith.jgrapht;

import dev.pathsmith.load.spi.ValueType;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Reads DOT. It has only text, so an attribute is numeric if all of its values are numbers. */
final class DotSource extends ImportedSource {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:(?:0|[1-9]\\d{0,17})(?:\\.\\d+)?|\\.\\d+)");

  private Map<String, ValueType> types = Map.of();

  DotSource(Path path) {
    super(path);
  }

  @Override
  Imported parse(String text) {
    Imported all = Imported.by(new DOTEventDrivenImporter(), Pair::getFirst, Pair::getSecond, text);
    types =
        Stream.concat(
                all.nodes.values().stream(), all.edges.stream().map(Imported.Link::attributes))
            .flatMap(attributes -> attributes.entrySet().stream())
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, named -> typeOf(named.getValue()), DotSource::common));
    return all;
  }

  @Override
  Object value(String name, Attribute attribute) {
    return types.getOrDefault(name, ValueType.STRING).parse(attribute.getValue());
  }

  private static ValueType typeOf(Attribute attribute) {
    if (!NUMBER.matcher(attribute.getValue()).matches()) {
      return ValueType.STRING;
    }
    return attribute.getValue().contains(".") ? ValueType.DOUBLE : ValueType.LONG;
  }

  private static ValueType common(ValueType a, ValueType b) {
    if (a == b) {
      return a;
    }
    return a == ValueType.STRING || b == ValueType.STRING ? ValueType.STRING : ValueType.DOUBLE;
  }
}
