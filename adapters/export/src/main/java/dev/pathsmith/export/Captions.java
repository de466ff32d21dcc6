package dev.pathsmith.export;

import dev.pathsmith.Node;
import dev.pathsmith.load.spi.Cells;
import dev.pathsmith.load.spi.ValueType;
import java.util.stream.Collectors;

/** What a picture says of a node, before any format's escaping. */
final class Captions {
  private Captions() {}

  /** The key, and below it the labels. */
  static String of(Node node) {
    String labels = node.labels().stream().map(":"::concat).collect(Collectors.joining(" "));
    return ValueType.text(node.key()) + (labels.isEmpty() ? "" : "\n" + labels);
  }

  /** The text with a visible stand-in for each character that no picture can show. */
  static String printable(String text) {
    StringBuilder out = new StringBuilder();
    text.replace("\r\n", "\n")
        .replace('\t', ' ')
        .codePoints()
        .forEach(c -> out.appendCodePoint(c == '\n' || Cells.isPrintable(c) ? c : 0xFFFD));
    return out.toString();
  }
}
