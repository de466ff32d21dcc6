package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a graph that keeps to its schema is like, such that a test need not be made. */
public sealed interface Premise {
  /**
   * These steps lead only to nodes with a label.
   *
   * @param start a node that the tested one may also be, by a path of no edges
   */
  record Ends(String label, List<HopKind> steps, @Nullable Variable start) implements Premise {}

  /** All nodes with a label, or all edges with it, have a property. */
  record Required(boolean ofNodes, String label, String property) implements Premise {}
}
