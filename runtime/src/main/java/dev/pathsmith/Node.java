package dev.pathsmith;

import java.util.Map;
import java.util.Set;

/** A node as it was when it was read. Nodes are equal if their keys are. Not for implementing. */
public interface Node {
  /** The key, unique in its graph. */
  Object key();

  /** The labels. */
  Set<String> labels();

  /** Each property's one value, or a {@code Set} where it has several. */
  Map<String, Object> properties();

  /** The values of a property; empty if it is missing. */
  Set<Object> values(String name);
}
