package dev.pathsmith.processor.explain.page;

import java.util.Locale;
import java.util.Set;

/** Markup in the making. Whatever is not a tag's name is escaped, so a query's text stays text. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Opens an element; the attributes alternate between a name and its value. */
  Html open(String tag, Object... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      markup.append(' ').append(attributes[i]).append("=\"");
      text(value instanceof Double length ? number(length) : value.toString());
      markup.append('"');
    }
    markup.append('>');
    return this;
  }

  Html close(String tag) {
    markup.append("</").append(tag).append(">");
    // After an inline element a line break would show as a space.
    markup.append(Set.of("a", "b", "code", "span").contains(tag) ? "" : "\n");
    return this;
  }

  Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html text(String text) {
    text.codePoints().forEach(this::character);
    return this;
  }

  /** Adds markup that is the processor's own. */
  Html trusted(String constant) {
    markup.append(constant);
    return this;
  }

  static String number(double length) {
    return String.format(Locale.ROOT, "%.1f", length).replace(".0", "");
  }

  private void character(int c) {
    switch (c) {
      case '&' -> markup.append("&amp;");
      case '<' -> markup.append("&lt;");
      case '>' -> markup.append("&gt;");
      case '"' -> markup.append("&quot;");
      case '\n', '\r', '\t' -> markup.appendCodePoint(c);
      default -> {
        boolean invalid = Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
        markup.appendCodePoint(invalid ? 0xFFFD : c);
      }
    }
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
