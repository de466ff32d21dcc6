package dev.pathsmith.processor.explain.datalog;

/** A query's Datalog programs, or why it has none. */
public sealed interface Translation {
  /**
   * Two programs with the same answers.
   *
   * @param header the comments and declarations that make either one a whole file
   * @param unfactored the rules that derive every path, and select afterwards
   * @param factored the rules that begin each path at what is bound
   */
  record Programs(String header, String unfactored, String factored) implements Translation {}

  /** There is none. The reason is a clause, without a full stop. */
  record None(String reason) implements Translation {}
}
