package dev.pathsmith.processor.diagnostic;

import java.util.Locale;

/** The warnings, each of which {@code @SuppressWarnings} can name. */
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
  NEVER;

  /** The name for {@code @SuppressWarnings}. */
  public String key() {
    return "pathsmith:" + name().toLowerCase(Locale.ROOT);
  }
}
