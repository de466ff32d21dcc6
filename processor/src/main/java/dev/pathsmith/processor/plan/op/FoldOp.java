package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Variable;
import org.jspecify.annotations.Nullable;

/** The operators that work out totals over paths. */
public sealed interface FoldOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.fold(this);
  }

  /** What is folded, and the search that would list the same paths. */
  record Folding(Stage.FoldPaths stage, SearchOp.Search search) {
    /** Whether its totals are for each start, and not for each end. */
    public boolean byStart() {
      return stage.pass().isByStart();
    }
  }

  /** Begins a pass. */
  record Begin(Folding folding) implements FoldOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Adds the row's node to the starts, as often as its weight says. */
  record AddStart(Folding folding, @Nullable Variable weight) implements FoldOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Works out the totals. */
  record Solve(Folding folding) implements FoldOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds each end, or each start, with its totals. */
  record EachTotal(Folding folding) implements FoldOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds the totals of the row's start, and passes if that has a path. */
  record TotalOfStart(Folding folding) implements FoldOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Begin}. */
    R visit(Begin begin);

    /** Handles a {@link AddStart}. */
    R visit(AddStart addStart);

    /** Handles a {@link Solve}. */
    R visit(Solve solve);

    /** Handles a {@link EachTotal}. */
    R visit(EachTotal eachTotal);

    /** Handles a {@link TotalOfStart}. */
    R visit(TotalOfStart totalOfStart);
  }
}
