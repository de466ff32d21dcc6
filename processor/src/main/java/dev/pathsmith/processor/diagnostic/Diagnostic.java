package dev.pathsmith.processor.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * An error or a warning.
 *
 * @param warning which warning it is; null for an error
 * @param span its place in the query
 * @param message the cause
 * @param help the fix, or an empty string
 */
public record Diagnostic(@Nullable Warning warning, Span span, String message, String help) {
  /** Whether this fails the build. */
  public boolean isError() {
    return warning == null;
  }
}
