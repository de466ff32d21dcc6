package dev.pathsmith.processor.plan.join;

import static dev.pathsmith.processor.plan.join.OpCosts.both;
import static dev.pathsmith.processor.plan.join.OpCosts.call;

import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.List;

/** Gives the cost model's steps for one factor of a count. */
final class FactorCosts implements Factor.Visitor<List<Costs.Call>> {
  private final OpCosts ops;
  private final CostWriter writer;

  FactorCosts(OpCosts ops, CostWriter writer) {
    this.ops = ops;
    this.writer = writer;
  }

  @Override
  public List<Costs.Call> visit(Factor.Value value) {
    return List.of();
  }

  @Override
  public List<Costs.Call> visit(Factor.Attempt attempt) {
    return List.of(ConditionCosts.of(attempt.condition(), writer));
  }

  @Override
  public List<Costs.Call> visit(Factor.Degree degree) {
    return call("degree", writer.sides(degree.expand().sides()));
  }

  @Override
  public List<Costs.Call> visit(Factor.TwoHops hops) {
    Side first = hops.first();
    return call(
        "twoHops",
        writer.variable(first.far()),
        writer.start(first.near()),
        writer.hop(first.kind()),
        writer.hop(hops.second().kind()));
  }

  @Override
  public List<Costs.Call> visit(Factor.Ends ends) {
    return both(ops.search(ends.ends().search()), ops.of(List.copyOf(ends.ends().labelTests())));
  }

  @Override
  public List<Costs.Call> visit(Factor.Pairs pairs) {
    return both(ops.start(pairs.starts()), visit(new Factor.Ends(pairs.ends())));
  }

  @Override
  public List<Costs.Call> visit(Factor.Total total) {
    return call("times", writer.task(total.subplan()));
  }

  @Override
  public List<Costs.Call> visit(Factor.Bounded bounded) {
    if (bounded.count() instanceof Factor.Total total) {
      return call("bounded", writer.task(total.subplan()), bounded.min(), bounded.max());
    }
    if (bounded.count() instanceof Factor.Degree degree && bounded.max() == 0) {
      return call("noDegree", writer.sides(degree.expand().sides()));
    }
    return call(
        "test",
        4.0,
        bounded.min() == 0 && bounded.max() == Pattern.UNBOUNDED ? 1.0 : ConditionCosts.OTHER);
  }
}
