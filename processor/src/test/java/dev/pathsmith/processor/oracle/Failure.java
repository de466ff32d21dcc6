package dev.pathsmith.processor.oracle;

/** The language makes this evaluation a run-time error. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String cause) {
    super(cause);
  }
}
