package dev.pathsmith.jgrapht;

import dev.pathsmith.load.spi.Sink;
import dev.pathsmith.load.spi.ValueType;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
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

  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\(?s:.))*+)\"");
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "(?m)^#.*+|//.*+|/\\*(?s:.*?)\\*/|" + STRING + "(?:\\s*+\\+\\s*+" + STRING + ")*+");

  /** Stands for an escaped backslash during parsing. Unicode keeps it for such private use. */
  private static final String BACKSLASH = Character.toString(0xFDD0);

  private Map<String, ValueType> types = Map.of();

  DotSource(Path path) {
    super(path);
  }

  @Override
  Imported parse(String text, Sink sink) {
    Imported all =
        Imported.by(
            new DOTEventDrivenImporter(),
            DotSource::restore,
            Pair::getFirst,
            Pair::getSecond,
            reporting(respell(text), sink));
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
    return types.getOrDefault(name, ValueType.STRING).parse(restore(attribute.getValue()));
  }

  /**
   * The importer knows no "a" + "b", and runs past the end of a string that ends in a backslash.
   */
  private static String respell(String text) {
    return COMMENT_OR_STRING
        .matcher(text)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) == null ? token.group() : joined(token.group())));
  }

  private static String joined(String pieces) {
    return STRING
        .matcher(pieces)
        .results()
        .map(piece -> piece.group(1).replace("\\\\", BACKSLASH))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String restore(String text) {
    return text.replace(BACKSLASH, "\\");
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
