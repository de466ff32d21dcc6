package dev.pathsmith.processor.plan.join;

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
import java.util.List;
import java.util.Optional;

/**
 * Replaces the innermost loop of a total by one step, where nothing looks at its rows one by one.
 */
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
