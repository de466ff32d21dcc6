package dev.pathsmith.processor.emit.op;

import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.plan.Op;
import java.util.List;
import java.util.function.BiFunction;

/** Writes a list of operators as a nest, handing each to the class that knows it. */
public final class Nests {
  final TermWriter terms;
  final Members members;
  final Variables variables;

  private final BiFunction<Op, Nest, Nest> results;

  /** Creates one; {@code results} writes the operators that add to the method's result. */
  public Nests(TermWriter terms, BiFunction<Op, Nest, Nest> results) {
    this.terms = terms;
    this.members = terms.members;
    this.variables = terms.variables;
    this.results = results;
  }

  /** Writes operators as a method that returns whether they ended early, and gives its name. */
  public String method(String hint, List<Op> ops, boolean resumable) {
    return around(ops, Nest.empty(members, resumable)).toMethod(hint);
  }

  Nest around(List<Op> ops, Nest innermost) {
    Nest nest = innermost;
    for (int i = ops.size() - 1; i >= 0; i--) {
      nest = around(ops.get(i), nest.bounded());
    }
    return nest;
  }

  private Nest around(Op op, Nest inner) {
    if (op instanceof Op.FindNode
        || op instanceof Op.Scan
        || op instanceof Op.Choose
        || op instanceof Op.CountPairs) {
      return new StartOps(this).write(op, inner);
    }
    if (op instanceof Op.Expand
        || op instanceof Op.Edges
        || op instanceof Op.Adjacent
        || op instanceof Op.CountNeighbours) {
      return new HopOps(this).write(op, inner);
    }
    if (op instanceof Op.Search
        || op instanceof Op.CountEnds
        || op instanceof Op.Forget
        || op instanceof Op.Unpassed) {
      return new SearchOps(this).write(op, inner);
    }
    if (op instanceof Op.Filter
        || op instanceof Op.Raise
        || op instanceof Op.Assign
        || op instanceof Op.Unwind) {
      return new ValueOps(this).write(op, inner);
    }
    if (op instanceof Op.Clear
        || op instanceof Op.Distinct
        || op instanceof Op.Store
        || op instanceof Op.Load
        || op instanceof Op.Intern) {
      return new TableOps(this).write(op, inner);
    }
    if (op instanceof Op.Accumulate || op instanceof Op.ReadTotals || op instanceof Op.EachGroup) {
      return new AggregateOps(this).write(op, inner);
    }
    if (op instanceof Op.Sort || op instanceof Op.StartPage || op instanceof Op.Page) {
      return new OrderOps(this).write(op, inner);
    }
    if (op instanceof Op.BeginChanges
        || op instanceof Op.Act
        || op instanceof Op.Apply
        || op instanceof Op.ResetGraph) {
      return new ChangeOps(this).write(op, inner);
    }
    if (op instanceof Op.Emit || op instanceof Op.ReturnEnds) {
      return results.apply(op, inner);
    }
    return new BlockOps(this).write(op, inner);
  }
}
