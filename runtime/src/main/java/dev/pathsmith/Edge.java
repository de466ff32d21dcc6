package dev.pathsmith;

import java.util.Map;
import java.util.Set;

/**
 * An edge as it was when it was read. Parallel edges are unequal, and an edge equals itself in
 * later snapshots of a {@link GraphStore}. Not for implementing.
 */
public interface Edge {
  /** The node that it starts at. */
  Node from();

  /** The label. */
  String label();

  /** The node that it ends at. */
  Node to();

  /** Each property's one value, or a {@code Set} where it has several. */
  Map<String, Object> properties();

  /** The values of a property; empty if it is missing. */
  Set<Object> values(String name);
}
