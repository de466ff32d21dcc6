package dev.pathsmith.processor.repository;

/** Something is not there yet, and another processor may generate it in a later round. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unresolved(String what) {
    super(what, null, false, false);
  }
}
