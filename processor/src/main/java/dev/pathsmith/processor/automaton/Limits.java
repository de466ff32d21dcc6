package dev.pathsmith.processor.automaton;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;

/** The limits on an automaton's size. Passing one is a compile error. */
final class Limits {
  static final int MAX_STEPS = 10_000;
  static final int MAX_STATES = 8192;
  static final int MAX_TRANSITIONS = 50_000;
  static final int MAX_VARIABLES = 8;
  private static final long MAX_WORK = 60_000_000;

  private final Span span;
  private long work;

  Limits(Span span) {
    this.span = span;
  }

  /** Counts work in units of a few nanoseconds, so that the verdict is the same on any machine. */
  void spend(int units) {
    work += units;
    if (work > MAX_WORK) {
      throw passed("has so many overlapping steps that working out its states passes the limit");
    }
  }

  Rejection passed(String what) {
    return new Rejection(
        span,
        "this path expression " + what,
        "split it into two links with a node between them, or use * or + for a long repeat");
  }
}
