package dev.pathsmith;

import org.jspecify.annotations.Nullable;

/** A query failed while it ran. The message names the method and the cause. */
public class QueryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one with this message. */
  public QueryException(String message) {
    super(message);
  }

  /** Creates one with this message and the exception that led to it. */
  public QueryException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
