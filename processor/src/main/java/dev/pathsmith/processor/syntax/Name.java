package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Span;

/**
 * A label, property, variable or function, as written.
 *
 * @param text the name, without backticks
 * @param quoted whether it stood between backticks
 * @param span its place
 */
public record Name(String text, boolean quoted, Span span) {
  /** A name as a query would write it: between backticks if it needs them. */
  public static String spell(String text) {
    boolean plain = !text.equals("_") && text.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    return plain ? text : "`" + text.replace("`", "``") + "`";
  }
}
