package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;

/** The operators that start a pattern. */
public sealed interface StartOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.start(this);
  }

  /** Binds a node by its one key. */
  record FindNode(Variable node, Term key) implements StartOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds two nodes by their keys, so that the waits for memory overlap. */
  record FindBoth(FindNode first, FindNode second) implements StartOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds a node or an edge to each of a source's. */
  record Scan(Variable variable, Source source) implements StartOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link FindNode}. */
    R visit(FindNode findNode);

    /** Handles a {@link FindBoth}. */
    R visit(FindBoth findBoth);

    /** Handles a {@link Scan}. */
    R visit(Scan scan);
  }
}
