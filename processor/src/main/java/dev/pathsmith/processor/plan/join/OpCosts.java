package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ChangeOp;
import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.OrderOp;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.RuleOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.Subplan;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the cost model's steps for one operator. Work is in about a nanosecond for each row. */
final class OpCosts implements Op.Visitor<List<Costs.Call>> {

  /** How many values a list is taken to have where it cannot be seen. */
  private static final double UNSEEN = 3;

  private final CostWriter writer;

  OpCosts(CostWriter writer) {
    this.writer = writer;
  }

  List<Costs.Call> of(List<Op> ops) {
    return ops.stream().flatMap(op -> op.dispatch(this).stream()).toList();
  }

  @Override
  public List<Costs.Call> start(StartOp op) {
    if (op instanceof StartOp.FindNode find) {
      return find.key() instanceof Term.Ref other && other.type().isId()
          ? call("same", writer.variable(find.node()), writer.start(other.variable()))
          : call("loop", writer.variable(find.node()), 1.0);
    }
    if (op instanceof StartOp.FindBoth find) {
      return both(start(find.first()), start(find.second()));
    }
    StartOp.Scan scan = (StartOp.Scan) op;
    int variable = writer.variable(scan.variable());
    return scan.source()
        .accept(
            new Source.Visitor<List<Costs.Call>>() {
              @Override
              public List<Costs.Call> visit(Source.Candidates candidates) {
                return call(
                    "scan",
                    Stream.concat(
                        Stream.of(variable), candidates.hops().stream().map(writer::hop)));
              }

              @Override
              public List<Costs.Call> visit(Source.Keys keys) {
                return lookUp(variable, keys, keys.keys());
              }

              @Override
              public List<Costs.Call> visit(Source.Indexed indexed) {
                return lookUp(variable, indexed, indexed.values());
              }

              @Override
              public List<Costs.Call> visit(Source.Sorted sorted) {
                return call(
                    "sorted",
                    variable,
                    writer.argument(sorted, Terms.TRUE).orElseThrow(),
                    sorted.rows());
              }
            });
  }

  @Override
  public List<Costs.Call> hop(HopOp op) {
    return op.accept(
        new HopOp.Visitor<List<Costs.Call>>() {
          @Override
          public List<Costs.Call> visit(HopOp.Expand expand) {
            return call(
                "expand",
                Stream.concat(
                    Stream.of(writer.variable(expand.node())), writer.sides(expand.sides())));
          }

          @Override
          public List<Costs.Call> visit(HopOp.Edges edges) {
            return both(
                edges.farGiven()
                    ? adjacent(edges.side(), true)
                    : visit(new HopOp.Expand(edges.side().far(), List.of(edges.side()))),
                call("test", 4.0, 1.0));
          }

          @Override
          public List<Costs.Call> visit(HopOp.Forks forks) {
            return List.of();
          }

          @Override
          public List<Costs.Call> visit(HopOp.Adjacent adjacent) {
            return adjacent(adjacent.side(), adjacent.wanted());
          }
        });
  }

  @Override
  public List<Costs.Call> search(SearchOp op) {
    if (!(op instanceof SearchOp.Search search)) {
      return List.of();
    }
    return search.endGiven()
        ? call(
            "meet",
            writer.variable(search.start()),
            writer.closure(search),
            writer.variable(search.end()))
        : call(
            search.manyStarts() ? "searchOnce" : "search",
            writer.variable(search.end()),
            writer.start(search.start()),
            writer.closure(search));
  }

  @Override
  public List<Costs.Call> value(ValueOp op) {
    return op instanceof ValueOp.Filter filter
        ? condition(filter.condition())
        : op instanceof ValueOp.Unwind unwind
            ? lookUp(writer.variable(unwind.variable()), null, unwind.values())
            : List.of();
  }

  @Override
  public List<Costs.Call> count(CountOp op) {
    return op.accept(
        new CountOp.Visitor<List<Costs.Call>>() {
          @Override
          public List<Costs.Call> visit(CountOp.Weigh weigh) {
            return weigh.factor().accept(new FactorCosts(OpCosts.this, writer));
          }

          @Override
          public List<Costs.Call> visit(CountOp.Require require) {
            return require.factor().accept(new FactorCosts(OpCosts.this, writer));
          }

          @Override
          public List<Costs.Call> visit(CountOp.Raise raise) {
            return List.of();
          }

          @Override
          public List<Costs.Call> visit(CountOp.Add add) {
            return add.to().head().kind() == Subplan.Kind.FRONTIER
                ? call("test", 4.0, 1.0)
                : List.of();
          }

          @Override
          public List<Costs.Call> visit(CountOp.Subtract subtract) {
            return call("subtract", writer.task(subtract.all()), writer.task(subtract.except()));
          }

          @Override
          public List<Costs.Call> visit(CountOp.EachOf each) {
            return call(
                "gather",
                writer.variable(Objects.requireNonNull(each.frontier().head().key())),
                writer.task(each.frontier()));
          }
        });
  }

  @Override
  public List<Costs.Call> join(JoinOp op) {
    if (op instanceof JoinOp.ForgetVisits forget) {
      return call("forget", writer.set(forget.set()));
    }
    return op instanceof JoinOp.FirstVisit visit
        ? call("distinct", writer.variable(visit.node()), writer.set(visit.set()))
        : op.subplans().stream().flatMap(rows -> call("then", writer.task(rows)).stream()).toList();
  }

  /** A box that lists its matches does so for each row, and passes once. */
  @Override
  public List<Costs.Call> block(BlockOp op) {
    List<Costs.Call> calls =
        new ArrayList<>(op instanceof BlockOp.Gather ? call("test", 12.0, 1.0) : List.of());
    for (List<Op> block : op.blocks()) {
      calls.addAll(both(call("enter"), both(of(block), call("leave"))));
    }
    return calls;
  }

  @Override
  public List<Costs.Call> table(TableOp op) {
    return op instanceof TableOp.Distinct ? call("test", 20.0, 1.0) : List.of();
  }

  @Override
  public List<Costs.Call> aggregate(AggregateOp op) {
    return List.of();
  }

  @Override
  public List<Costs.Call> order(OrderOp op) {
    return List.of();
  }

  @Override
  public List<Costs.Call> change(ChangeOp op) {
    return List.of();
  }

  @Override
  public List<Costs.Call> result(ResultOp op) {
    return List.of();
  }

  @Override
  public List<Costs.Call> rule(RuleOp op) {
    return List.of();
  }

  @Override
  public List<Costs.Call> fold(FoldOp op) {
    return List.of();
  }

  private List<Costs.Call> condition(Term condition) {
    return List.of(ConditionCosts.of(condition, writer));
  }

  private List<Costs.Call> lookUp(int variable, @Nullable Source source, Term values) {
    Optional<Integer> argument = writer.argument(source, values);
    return argument.isPresent()
        ? call("lookUp", variable, argument.get())
        : call("loop", variable, UNSEEN);
  }

  private List<Costs.Call> adjacent(Side side, boolean wanted) {
    return call(
        "adjacent",
        writer.start(side.near()),
        writer.hop(side.kind()),
        writer.variable(side.far()),
        wanted);
  }

  static List<Costs.Call> call(String method, Object... arguments) {
    return call(method, Stream.of(arguments));
  }

  static List<Costs.Call> call(String method, Stream<Object> arguments) {
    return List.of(new Costs.Call(method, arguments.toList()));
  }

  static List<Costs.Call> both(List<Costs.Call> first, List<Costs.Call> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
