package dev.pathsmith.load;

import org.jspecify.annotations.Nullable;

/** A source cannot be read. The message names the source, the place in it and the cause. */
public final class LoadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault at a place, such as {@code routes.csv: line 7, column 3 (km)}. */
  public LoadException(String place, String problem) {
    this(place, problem, null);
  }

  /** A fault at a place, which another exception reported. */
  public LoadException(String place, @Nullable String problem, @Nullable Throwable cause) {
    super(place + ": " + problem, cause);
  }
}
