package dev.pathsmith.processor.oracle;

/** What to do where a selector may choose among equally good paths. */
public enum Ties {
  /** Make some choice. */
  BREAK,
  /** Keep every path that any choice could hold. */
  KEEP
}
