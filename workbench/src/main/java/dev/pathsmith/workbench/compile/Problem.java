package dev.pathsmith.workbench.compile;

import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Span;

/**
 * A diagnostic, as the page shows it.
 *
 * @param start its offset in the query, or -1 if it has no place
 */
public record Problem(boolean error, int start, int end, String message, String help) {
  /** One of the compiler's. */
  public static Problem of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return new Problem(
        diagnostic.isError(), span.start(), span.end(), diagnostic.message(), diagnostic.help());
  }
}
