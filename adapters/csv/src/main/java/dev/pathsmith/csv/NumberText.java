package dev.pathsmith.csv;

import dev.pathsmith.load.spi.ValueType;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: 1,234.5 and 1.234,5 and 1 234,5. */
final class NumberText {
  private static final int MAX_LENGTH = 400;
  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", ".");

  private NumberText() {}

  /** A plain space is no separator of thousands: "744 777" is far more often a list. */
  private static Pattern pattern(String mark, String thousands) {
    String whole =
        "\\d+|[1-9]\\d{0,2}([" + thousands + "'\\u2019\\u00A0\\u202F])\\d{3}(?:\\2\\d{3})*";
    return Pattern.compile(
        "[-+\\u2212]?(?=" + mark + "?\\d)(" + whole + ")?(?:" + mark + "(\\d+))?([eE][-+]?\\d+)?");
  }

  /** The number as Java writes it, or null if it is none with this decimal mark. */
  static @Nullable String standard(String text, char mark) {
    if (isPlain(text, mark)) {
      return text.replace(',', '.');
    }
    switch (text) {
      case "NaN", "nan" -> {
        return "NaN";
      }
      case "Infinity", "inf", "Inf", "-Infinity", "-inf", "-Inf" -> {
        return text.startsWith("-") ? "-Infinity" : "Infinity";
      }
      default -> {}
    }
    Matcher parts = (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(text);
    if (text.length() > MAX_LENGTH || !parts.matches()) {
      return null;
    }
    char first = text.charAt(0);
    return (first == '-' || first == MINUS_SIGN ? "-" : first == '+' ? "+" : "")
        + (parts.group(1) == null ? "0" : parts.group(1).replaceAll("\\D", ""))
        + (parts.group(3) == null ? "" : "." + parts.group(3))
        + (parts.group(4) == null ? "" : parts.group(4));
  }

  /** Nearly every number is just digits around one mark, which needs no regular expression. */
  private static boolean isPlain(String text, char mark) {
    int start = text.startsWith("-") ? 1 : 0;
    int markAt = text.indexOf(mark);
    for (int i = start; i < text.length(); i++) {
      if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > start && markAt != start && markAt != text.length() - 1;
  }

  /** Null for what a number would spoil: 007, +15550100, or a code of twenty digits. */
  static @Nullable ValueType typeOf(String standard) {
    int start = standard.startsWith("-") || standard.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < standard.length() && Character.isDigit(standard.charAt(end))) {
      end++;
    }
    if (end - start > 1 && standard.charAt(start) == '0') {
      return null;
    }
    if (end < standard.length()) {
      boolean mayOverflow =
          end > start && (end > 18 || standard.indexOf('e') > 0 || standard.indexOf('E') > 0);
      return mayOverflow && Double.isInfinite(Double.parseDouble(standard))
          ? null
          : ValueType.DOUBLE;
    }
    boolean fits = end < 19 || (end < 21 && new BigInteger(standard).bitLength() < Long.SIZE);
    return fits && !standard.startsWith("+") ? ValueType.LONG : null;
  }
}
