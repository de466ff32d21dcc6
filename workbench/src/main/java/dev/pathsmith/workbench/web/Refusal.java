package dev.pathsmith.workbench.web;

/** Ends a request with an HTTP status and a reason. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }
}
