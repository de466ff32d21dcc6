package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number of matches for the current row. A negative one stands for a fault. */
public sealed interface Factor {
  /** The subplans that it runs. */
  default List<Subplan> subplans() {
    return List.of();
  }

  /** A number that is at hand. */
  record Value(Term number) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One if a condition holds, none if it does not, and its fault if it fails. */
  record Attempt(Term condition) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The nodes that an expansion would bind, or with {@code any} one if there are some. */
  record Degree(HopOp.Expand expand, boolean any) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The pairs of a node that one hop leads to, and one that a second leads to from there. */
  record TwoHops(Side first, Side second) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The ends of a search. */
  record Ends(EndSet ends) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The ends of a search, for all the starts that a scan gives. */
  record Pairs(StartOp.Scan starts, EndSet ends) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The matches of a subplan. */
  record Total(Subplan subplan) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Subplan> subplans() {
      return List.of(subplan);
    }
  }

  /**
   * One if another number is within bounds, and else none. It binds a counter to that number, if
   * there is one.
   */
  record Bounded(Factor count, @Nullable Variable counter, int min, int max) implements Factor {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Subplan> subplans() {
      return count.subplans();
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Value}. */
    R visit(Value value);

    /** Handles a {@link Attempt}. */
    R visit(Attempt attempt);

    /** Handles a {@link Degree}. */
    R visit(Degree degree);

    /** Handles a {@link TwoHops}. */
    R visit(TwoHops twoHops);

    /** Handles a {@link Ends}. */
    R visit(Ends ends);

    /** Handles a {@link Pairs}. */
    R visit(Pairs pairs);

    /** Handles a {@link Total}. */
    R visit(Total total);

    /** Handles a {@link Bounded}. */
    R visit(Bounded bounded);
  }
}
