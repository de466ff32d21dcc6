package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Variable;
import java.util.List;

/** The operators that follow one edge. */
public sealed interface HopOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.hop(this);
  }

  /** Binds a node to each one that all these hops reach, and that has their far labels. */
  record Expand(Variable node, List<Side> sides) implements HopOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds a hop's edge to each one, and its far end too unless that is given. */
  record Edges(Side side, Variable edge, boolean farGiven) implements HopOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Passes if whether an edge joins two bound ends is as wanted. The near end should change less
   * often.
   */
  record Adjacent(Side side, boolean wanted) implements HopOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Passes unless a step is known to lead from no node to two. */
  record Forks(HopKind step) implements HopOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Expand}. */
    R visit(Expand expand);

    /** Handles a {@link Edges}. */
    R visit(Edges edges);

    /** Handles a {@link Forks}. */
    R visit(Forks forks);

    /** Handles a {@link Adjacent}. */
    R visit(Adjacent adjacent);
  }
}
