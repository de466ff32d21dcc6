package dev.pathsmith.processor.diagnostic;

/** Ends the work on one method, carrying the error that the user will see. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** An error without an obvious fix. */
  public Rejection(Span span, String message) {
    this(span, message, "");
  }

  /** An error and its fix. */
  public Rejection(Span span, String message, String help) {
    super(message, null, false, false);
    this.diagnostic = new Diagnostic(null, span, message, help);
  }

  /** The error. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
