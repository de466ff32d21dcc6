package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import org.jspecify.annotations.Nullable;

/** The operators that test and compute values. */
public sealed interface ValueOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.value(this);
  }

  /** Passes if a condition holds. It is not tested on a graph that is known to meet the premise. */
  record Filter(Term condition, @Nullable Premise premise) implements ValueOp {
    /** One that is always tested. */
    public Filter(Term condition) {
      this(condition, null);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Passes if a condition holds, and otherwise ends its list. */
  record StopUnless(Term condition) implements ValueOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds a variable to a value. */
  record Assign(Variable variable, Term value) implements ValueOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds a variable to each different value, or with a position, to the value at each. */
  record Unwind(Variable variable, Term values, @Nullable Variable position) implements ValueOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Filter}. */
    R visit(Filter filter);

    /** Handles a {@link StopUnless}. */
    R visit(StopUnless stopUnless);

    /** Handles a {@link Assign}. */
    R visit(Assign assign);

    /** Handles a {@link Unwind}. */
    R visit(Unwind unwind);
  }
}
