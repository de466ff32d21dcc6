package dev.pathsmith;

/** A query passed one of its {@link QueryLimits}, or was interrupted; the flag then stays set. */
public final class QueryLimitException extends QueryException {
  private static final long serialVersionUID = 1L;

  /** Creates one with this message. */
  public QueryLimitException(String message) {
    super(message);
  }
}
