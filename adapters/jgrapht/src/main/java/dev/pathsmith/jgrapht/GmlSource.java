package dev.pathsmith.jgrapht;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.spi.Sink;
import dev.pathsmith.load.spi.ValueType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/** Reads GML. */
final class GmlSource extends ImportedSource {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|#.*+|[\\[\\]]|[^\\s\\[\\]\"]++");

  private static final Pattern EXPONENT = Pattern.compile("[-+]?[\\d.]++[eE][-+]?\\d++");

  GmlSource(Path path) {
    super(path);
  }

  @Override
  Imported parse(String text, Sink sink) {

    Imported all =
        Imported.by(
            new GmlEventDrivenImporter(),
            Object::toString,
            Triple::getFirst,
            Triple::getSecond,
            reporting(
                TOKEN
                    .matcher(text)
                    .replaceAll(token -> Matcher.quoteReplacement(respell(token.group()))),
                sink));
    checkNothingWasDropped(text, all);
    return all;
  }

  /** The importer would read 1.5E-3 as 1.5 and an attribute E, and a tab in "C:\temp". */
  private static String respell(String token) {
    if (!EXPONENT.matcher(token).matches()) {
      return token.replace("\\", "&#92;");
    }
    BigDecimal number = (BigDecimal) ValueType.DECIMAL.parse(token);
    return number.setScale(Math.max(1, number.scale())).toPlainString();
  }

  /** The importer passes over an edge without both ends, and whatever follows a stray bracket. */
  private void checkNothingWasDropped(String text, Imported all) {
    int depth = 0;
    int graphs = 0;
    int edges = 0;
    String previous = "";
    for (Matcher tokens = TOKEN.matcher(text); tokens.find() && depth >= 0; ) {
      String token = tokens.group();
      if (token.equals("[")) {
        graphs += depth == 0 && previous.equals("graph") ? 1 : 0;
        edges += depth == 1 && previous.equals("edge") ? 1 : 0;
        depth++;
      }
      depth -= token.equals("]") ? 1 : 0;
      previous = token.startsWith("#") ? previous : token;
    }
    if (depth != 0 || graphs != 1) {
      throw new LoadException(name(), "is not one graph [ ... ] with matching brackets");
    }
    if (edges != all.edges.size()) {
      throw new LoadException(
          name(),
          "%d of its %d edges lack a source or a target that is a 32-bit integer"
              .formatted(edges - all.edges.size(), edges));
    }
  }

  @Override
  Object value(String name, Attribute attribute) {
    Object value = typed(attribute);
    return value instanceof String text ? StringEscapeUtils.unescapeHtml4(text) : value;
  }
}
