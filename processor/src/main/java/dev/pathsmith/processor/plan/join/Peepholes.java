package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.EndSet;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.Subplan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces a few operators by one that does their work faster. */
final class Peepholes {
  private Peepholes() {}

  /**
   * A way that only counts the ends of one search, of one from each node of a scan, or of two hops,
   * without its loops.
   */
  static List<Op> countEnds(List<Op> way) {
    if (!(way.get(way.size() - 1) instanceof CountOp.Add add)
        || add.to().head().enough() != Long.MAX_VALUE) {
      return way;
    }
    Optional<EndSet> counted = EndSet.of(way.subList(0, way.size() - 1));
    if (counted.isPresent()) {
      return adding(add.to(), new Factor.Ends(counted.get()));
    }
    if (way.size() == 3
        && way.get(0) instanceof HopOp.Expand first
        && first.sides().size() == 1
        && way.get(1) instanceof CountOp.Weigh weigh
        && weigh.factor() instanceof Factor.Degree second
        && !second.any()
        && second.expand().sides().size() == 1
        && second.expand().sides().get(0).near().equals(first.node())) {
      return adding(
          add.to(), new Factor.TwoHops(first.sides().get(0), second.expand().sides().get(0)));
    }
    if (way.size() == 3
        && way.get(0) instanceof StartOp.Scan scan
        && way.get(1) instanceof CountOp.Weigh weigh
        && weigh.factor() instanceof Factor.Total total
        && total.subplan().ways().size() == 1
        && total.subplan().ways().get(0).get(0) instanceof CountOp.Weigh inner
        && inner.factor() instanceof Factor.Ends each
        && servesAllStarts(each.ends().search(), scan.variable())) {
      return adding(add.to(), new Factor.Pairs(scan, each.ends()));
    }
    return way;
  }

  /** Operators whose first two look-ups by a parameter are made together. */
  static List<Op> findBoth(List<Op> ops) {
    List<StartOp.FindNode> finds =
        ops.stream()
            .flatMap(
                op ->
                    op instanceof StartOp.FindNode find && isByParameter(find)
                        ? Stream.of(find)
                        : Stream.empty())
            .limit(2)
            .toList();
    List<Op> together = new ArrayList<>(ops);
    if (finds.size() == 2) {
      together.remove(finds.get(1));
      together.set(
          together.indexOf(finds.get(0)), new StartOp.FindBoth(finds.get(0), finds.get(1)));
    }
    return together;
  }

  // A whole number is looked up unboxed, and in so few steps that the waits overlap anyway.
  private static boolean isByParameter(StartOp.FindNode find) {
    Type key = find.key().type();
    return find.key() instanceof Term.Parameter
        && key.arity() == Type.Arity.ONE
        && !key.is(Type.Kind.WHOLE, Type.Kind.NODE);
  }

  private static boolean servesAllStarts(SearchOp.Search search, Variable start) {
    return search.start().equals(start)
        && !search.automaton().usesRules()
        && !search.variablesTested().contains(start);
  }

  private static List<Op> adding(Subplan total, Factor factor) {
    Variable matches = Variable.hidden("matches", Type.WHOLE);
    return List.of(new CountOp.Weigh(matches, null, factor), new CountOp.Add(total, matches));
  }
}
