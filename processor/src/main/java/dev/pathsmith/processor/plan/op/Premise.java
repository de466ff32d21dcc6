package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a graph may be like, as one that keeps to its schema is, such that some work can be left
 * out.
 */
public sealed interface Premise {
  /**
   * These steps lead only to nodes with a label.
   *
   * @param end the node that they have led to
   * @param start a node that it may also be, by a path of no edges
   */
  record Ends(String label, List<HopKind> steps, Variable end, @Nullable Variable start)
      implements Premise {
    @Override
    public String hint() {
      return "all " + label;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** All nodes with a label, or all edges with it, have a property. */
  record Required(boolean ofNodes, String label, String property) implements Premise {
    @Override
    public String hint() {
      return "all have " + property;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** No two nodes with a label have the same value of a property. */
  record Unique(String label, String property) implements Premise {
    @Override
    public String hint() {
      return "unique " + property;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A step leads from no node to two, whatever their labels. */
  record Single(HopKind step) implements Premise {
    @Override
    public String hint() {
      return "single " + String.join(" ", step.labels());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A few words to name it by. */
  String hint();

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles an {@link Ends}. */
    R visit(Ends ends);

    /** Handles a {@link Required}. */
    R visit(Required required);

    /** Handles a {@link Single}. */
    R visit(Single single);

    /** Handles a {@link Unique}. */
    R visit(Unique unique);
  }
}
