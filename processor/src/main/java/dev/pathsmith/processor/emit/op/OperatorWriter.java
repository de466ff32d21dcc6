package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.result.ResultWriter;
import dev.pathsmith.processor.emit.term.Bindings;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.plan.Program;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ChangeOp;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.OrderOp;
import dev.pathsmith.processor.plan.op.Point;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.RuleOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import dev.pathsmith.processor.repository.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a list of operators as a nest, handing each to the class that knows its family. */
public final class OperatorWriter {
  /** Writes the terms of the same class. */
  public final TermWriter terms;

  final Members members;
  final Variables variables;
  private final @Nullable ResultWriter result;
  final Orders orders;
  final Subplans subplans = new Subplans(this);
  final Program program;

  /** Creates one for the class of a query, or of a rule. */
  public OperatorWriter(Program program, Members members, Schema schema) {
    this.program = program;
    this.members = members;
    this.variables = new Variables(members, program instanceof Plan plan && plan.query().updates());
    this.terms = new TermWriter(members, variables, new Bindings(members, schema), this::subquery);
    this.result = program instanceof Plan plan ? ResultWriter.of(plan, terms) : null;
    this.orders = new Orders(terms, program);
  }

  /** The writer of the query's result. */
  public ResultWriter result() {
    return Objects.requireNonNull(result);
  }

  /** Writes one part of the query as a method, and gives its name. */
  public String part(String hint, List<Op> ops) {
    Nest nest = around(ops, Nest.empty(members, result().isLazy()));
    return result().asksParts() ? nest.toMethod(hint) : nest.toProcedure(hint);
  }

  /** Writes a point of a fixpoint as a method, and gives its name. */
  public String point(Point point) {
    return new RuleOps(this, Nest.empty(members, false)).write(point);
  }

  /** The statements that return a query's estimate. */
  public CodeBlock estimate(Plan plan) {
    return orders.forecast(plan.forecast());
  }

  /** Operators that run to their end before anything else does. */
  public Nest block(List<Op> ops) {
    return around(ops, Nest.empty(members, false));
  }

  Nest around(List<Op> planned, Nest innermost) {
    List<Op> ops = ColumnInliner.inline(planned);
    Nest nest = innermost;
    for (int i = ops.size() - 1; i >= 0; i--) {
      nest = ops.get(i).dispatch(new Families(this, nest.bounded()));
    }
    return nest;
  }

  private String subquery(Term.Subquery subquery) {
    return members.once(
        subquery,
        () -> {
          Plan.Subquery planned = Objects.requireNonNull(program.subqueries().get(subquery));
          CodeBlock end = Code.statement("return $L", terms.raw(planned.result()));
          return members.method(
              subquery.asks() + " subquery",
              Variables.javaType(subquery.type()),
              Code.all(block(planned.ops()).contained("evaluate"), end));
        });
  }

  private record Families(OperatorWriter writer, Nest inner) implements Op.Visitor<Nest> {
    @Override
    public Nest start(StartOp op) {
      return op.accept(new StartOps(writer, inner));
    }

    @Override
    public Nest hop(HopOp op) {
      return op.accept(new HopOps(writer, inner));
    }

    @Override
    public Nest search(SearchOp op) {
      return op.accept(new SearchOps(writer, inner));
    }

    @Override
    public Nest value(ValueOp op) {
      return op.accept(new ValueOps(writer, inner));
    }

    @Override
    public Nest count(CountOp op) {
      return op.accept(new CountOps(writer, inner));
    }

    @Override
    public Nest join(JoinOp op) {
      return op.accept(new JoinOps(writer, inner));
    }

    @Override
    public Nest block(BlockOp op) {
      return op.accept(new BlockOps(writer, inner));
    }

    @Override
    public Nest table(TableOp op) {
      return op.accept(new TableOps(writer, inner));
    }

    @Override
    public Nest aggregate(AggregateOp op) {
      return op.accept(new AggregateOps(writer, inner));
    }

    @Override
    public Nest order(OrderOp op) {
      return op.accept(new OrderOps(writer, inner));
    }

    @Override
    public Nest change(ChangeOp op) {
      return op.accept(new ChangeOps(writer, inner));
    }

    @Override
    public Nest rule(RuleOp op) {
      return op.accept(new RuleOps(writer, inner));
    }

    @Override
    public Nest fold(FoldOp op) {
      return op.accept(new FoldOps(writer, inner));
    }

    @Override
    public Nest result(ResultOp op) {
      return op.accept(new ResultOps(writer, inner));
    }
  }
}
