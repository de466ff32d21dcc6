package dev.pathsmith.processor.diagnostic;

import java.util.Locale;

/** The warnings and notes, each of which {@code @SuppressWarnings} can name. */
public enum Warning {
  /** A path can match without passing one of its variables. */
  UNPASSED,
  /** A search may take exponential time. */
  EXPONENTIAL,
  /** An aggregate runs over a pattern with an unnamed node. */
  UNNAMED,
  /** A pattern has unconnected pieces. */
  CARTESIAN,
  /** A path, or a branch of one, can never match. */
  NEVER,
  /** A pattern goes there and back, and so reaches its own start. */
  BACKTRACK,
  /** {@code size} is taken of a string, or of a property of a sequence. */
  SIZE,
  /** A named variable is counted beside an unnamed node. */
  UNCOUNTED,
  /** UNWIND drops the repeats of a {@code List} where they may matter. */
  REPEATS,
  /** Several matches compute one property from its old value. */
  INCREMENT,
  /** A node's test, or a deny list, reads a property called {@code key}. */
  KEY,
  /** A label looks like one of Cypher's edge variables. */
  LABEL,
  /** A result is a generic class, which is taken for a key or a value. */
  CONTAINER,
  /** A WITH sorts rows without keeping only some, which has no effect. */
  ORDER,
  /** An operator on single values is given a list. */
  LIST,
  /** A name is not in the schema, where that is no error. */
  SCHEMA,
  /** A step uses {@code previous}, though no edge of its link can come before it. */
  PREVIOUS;

  /**
   * Whether it came after the first release, and so must not fail a build under {@code -Werror}.
   */
  public boolean isNote() {
    return compareTo(NEVER) > 0;
  }

  /** The name for {@code @SuppressWarnings}. */
  public String key() {
    return "pathsmith:" + name().toLowerCase(Locale.ROOT);
  }
}
