package dev.pathsmith.load.spi;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes any values into one cell of text, so that they read back with their types and no
 * spreadsheet or XML parser takes them for anything else.
 *
 * <p>Values are separated by semicolons. Each is plain text, an apostrophe and escaped text, or a
 * type's name, a colon and escaped text: {@code red;'=1+1;long:5}.
 */
public final class Cells {
  // After a semicolon or a line break too: spreadsheets in some locales start a cell there.
  private static final Pattern FORMULA =
      Pattern.compile("(?:^|[;\\n])[\\s\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private Cells() {}

  /** Whether this text can stand in a cell as it is, and be read back the same. */
  public static boolean isPlain(String text) {
    return !text.isEmpty()
        && !isSpace(text.charAt(0))
        && !isSpace(text.charAt(text.length() - 1))
        && "'#%".indexOf(text.charAt(0)) < 0
        && !text.equals("\\N")
        && text.codePoints().allMatch(c -> c == '\n' || isPrintable(c))
        && !FORMULA.matcher(text).find();
  }

  /** Whether every text format can hold this character as it is. */
  public static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFEFF
        && c != 0xFFFE
        && c != 0xFFFF;
  }

  /** Whether this is white space, the no-break kinds included. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** The parts of an ordinary cell that holds several values, such as {@code a; b}. */
  public static List<String> split(String cell) {
    return Stream.of(cell.split(";", -1)).map(String::strip).filter(s -> !s.isEmpty()).toList();
  }

  /** The cell for these values. One that has no {@link ValueType} is written as its text. */
  public static String write(Collection<?> values) {
    return values.stream().map(Cells::writeOne).collect(Collectors.joining(";"));
  }

  /** The one value of a cell, or a list of its several. */
  public static Object read(String cell) {
    List<Object> values = split(cell).stream().map(Cells::readOne).toList();
    return values.size() == 1 ? values.get(0) : values;
  }

  private static String writeOne(Object value) {
    String text = ValueType.text(value);
    ValueType type = ValueType.of(value.getClass()).orElse(ValueType.STRING);
    if (type != ValueType.STRING) {
      return type.tag() + ":" + escape(text);
    }
    boolean bare = isPlain(text) && text.indexOf(';') < 0 && tagOf(text).isEmpty();
    return bare ? text : "'" + escape(text);
  }

  private static Object readOne(String item) {
    if (item.startsWith("'")) {
      return unescape(item.substring(1));
    }
    return tagOf(item)
        .map(type -> type.parse(unescape(item.substring(item.indexOf(':') + 1))))
        .orElse(item);
  }

  private static Optional<ValueType> tagOf(String item) {
    int colon = item.indexOf(':');
    return colon < 0 ? Optional.empty() : ValueType.tagged(item.substring(0, colon));
  }

  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\\' || c == ';' || !isPrintable(c) || (i == text.length() && isSpace(c))) {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    String.valueOf((char) HexFormat.fromHexDigits(code.group(1)))));
  }
}
