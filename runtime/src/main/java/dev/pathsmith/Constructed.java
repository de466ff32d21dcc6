package dev.pathsmith;

import java.util.List;

/**
 * The result of {@code CONSTRUCT ... RETURN}. Not for implementing.
 *
 * @param <R> the type of a row
 */
public interface Constructed<R> {
  /** The graph that CONSTRUCT built. */
  Graph graph();

  /** The rows of RETURN, from the same evaluation. */
  List<R> rows();
}
