package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators that aggregate rows. */
public sealed interface AggregateOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.aggregate(this);
  }

  /** Aggregates, and the table that numbers their groups of rows unless there is only one. */
  record Grouping(@Nullable TableSpec table, List<Term> by, List<Phase.Total> totals) {
    /** The aggregates of the rows that agree on these terms. */
    public static Grouping of(List<Term> by, List<Phase.Total> totals) {
      return new Grouping(by.isEmpty() ? null : TableSpec.keyed("groups", by), by, totals);
    }
  }

  /**
   * A sort that keeps only the top groups by one of their totals.
   *
   * @param sort its number
   * @param tieBreak the group's key that it sorts by next, if it does
   */
  record TopGroups(int sort, Term total, @Nullable Variable tieBreak) {}

  /** Forgets every group. */
  record Reset(Grouping grouping) implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Adds the row to its group's aggregates, as often as its weight says. */
  record Accumulate(Grouping grouping, @Nullable Variable weight) implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The top groups by their count, where the rows come once for each node.
   *
   * @param apart what makes the groups of different nodes differ, unless the node is itself a key
   * @param tieBreak the node's property that the sort reads next, if it does
   * @param directions a {@code +} or a {@code -} for each sort key
   */
  record Contest(
      @Nullable Premise apart,
      Term.@Nullable Property tieBreak,
      String directions,
      OrderOp.Page page) {}

  /** Forgets the rows of a contest. */
  record OpenContest(Contest contest) implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Passes unless the row's weight shows that its group cannot be among the top ones. */
  record Contend(Contest contest, @Nullable Variable weight) implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds the totals of the row's own group. */
  record ReadTotals(Grouping grouping) implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Binds the keys and the totals of each group. One that cannot be among the {@code top} is left
   * out before its keys are read.
   */
  record EachGroup(Grouping grouping, List<Variable> keys, @Nullable TopGroups top)
      implements AggregateOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Reset}. */
    R visit(Reset reset);

    /** Handles a {@link Accumulate}. */
    R visit(Accumulate accumulate);

    /** Handles an {@link OpenContest}. */
    R visit(OpenContest open);

    /** Handles a {@link Contend}. */
    R visit(Contend contend);

    /** Handles a {@link ReadTotals}. */
    R visit(ReadTotals readTotals);

    /** Handles a {@link EachGroup}. */
    R visit(EachGroup eachGroup);
  }
}
