package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.List;

/** The operators that hand rows over. */
public sealed interface ResultOp extends Op {
  @Override
  default <R> R dispatch(Op.Visitor<R> visitor) {
    return visitor.result(this);
  }

  /** Adds a row to the method's result, with one of these values in each column. */
  record Emit(List<Projection.Column> columns, List<Term> values) implements ResultOp {
    /** One that reads the columns' own variables. */
    public Emit(List<Projection.Column> columns) {
      this(columns, columns.stream().<Term>map(Projection.Column::value).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes the keys of a search's ends the whole result. */
  record ReturnEnds(EndSet ends, Projection.Column column) implements ResultOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Binds a variable to the sequence of a block's rows, whose columns are these terms. */
  record Collect(Variable sequence, List<Op> block, List<Term> columns) implements ResultOp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<List<Op>> blocks() {
      return List.of(block);
    }
  }

  /** Hands it to the visitor's method for its kind. */
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that one which is forgotten fails the build. */
  interface Visitor<R> {
    /** Handles a {@link Emit}. */
    R visit(Emit emit);

    /** Handles a {@link ReturnEnds}. */
    R visit(ReturnEnds returnEnds);

    /** Handles a {@link Collect}. */
    R visit(Collect collect);
  }
}
