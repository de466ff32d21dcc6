package dev.pathsmith.processor.diagnostic;

/**
 * A stretch of a query's text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last character
 */
public record Span(int start, int end) {
  /** Stands for no place in the query: the message is about the method. */
  public static final Span NONE = new Span(-1, -1);

  /** From the start of this to the end of another. */
  public Span to(Span other) {
    return new Span(start, other.end);
  }
}
