package dev.pathsmith.processor.explain.page;

import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.automaton.EdgeOrder;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Selector;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A path expression's class, and what a search along it costs, in words. */
final class CostText {
  private CostText() {}

  static String meaning(Difficulty difficulty) {
    if (difficulty instanceof Difficulty.Tractable bounds) {
      return bounds.finite()
          ? "its matches have a bounded length, so paths without repeats take polynomial time."
          : "it is restricted but for "
              + fringe(bounds)
              + ", so paths without repeats take polynomial time.";
    }
    return difficulty instanceof Difficulty.Restricted
        ? "cutting a loop out of a match leaves a match, so a path without repeats is as easy to"
            + " find as a walk."
        : "cutting a loop out of a match can leave no match, so paths without repeats may take"
            + " exponential time.";
  }

  static String search(SearchOp.Search search) {
    return direction(search)
        + search.algorithm().description()
        + ". One search takes "
        + time(search)
        + perValue(search)
        + (search.automaton().usesRules() ? ", apart from the rules that it asks." : ".");
  }

  static String fold(FoldOp.Folding folding) {
    SearchOp.Search search = folding.search();
    boolean cyclesCost =
        search.mode() != Mode.WALK
            && search.algorithm() != Algorithm.ALL_SHORTEST
            && search.link().mayCycle();
    return direction(search)
        + "totals are folded over the paths, which are not listed. "
        + (folding.stage().pass() == Stage.Pass.FOR_EACH_ROW
            ? "Each start"
            : "One pass for all the starts")
        + " takes time linear in the graph"
        + perValue(search)
        + "."
        + (cyclesCost
            ? " Cycles in the data cost more, at worst exponentially in the size of the largest strongly connected component; where that is too large, the paths are listed after all."
            : "");
  }

  private static String direction(SearchOp.Search search) {
    return (search.reversed() ? "Backwards from " : "Forwards from ")
        + search.start()
        + (search.endGiven() ? " to " + search.end() : "")
        + ": ";
  }

  private static String perValue(SearchOp.Search search) {
    List<Variable> variables = search.automaton().variables();
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(variable -> "?" + variable)
            .collect(Collectors.joining(" and ", ", for each value of ", ""));
  }

  private static String time(SearchOp.Search search) {
    boolean pairs = search.remembersEdges() && !isBounded(search);
    String plain =
        pairs
            ? "time for each pair of edges that meet at a node, at worst"
            : "time linear in the graph";
    String sorted = plain + (pairs ? ", times a logarithm" : ", times its logarithm");
    // A bound on the edge before is found by a binary search of the node's edges.
    String linear = search.remembersEdges() && !pairs ? sorted : plain;
    String exact =
        search.difficulty() instanceof Difficulty.Hard
            ? "exponential time at worst"
            : "polynomial time";
    return switch (search.algorithm()) {
      case REACH, MEET, BOTH_ENDS, ARRIVALS_BY_BREADTH -> linear;
      case BEST_WALKS -> search.link().selector() instanceof Selector.Cheapest ? sorted : linear;
      case CHEAPEST_BETWEEN, EARLIEST_ARRIVALS, ARRIVALS_BACKWARDS -> sorted;
      case SHORTEST_WALKS -> linear + ", times k";
      case ALL_SHORTEST -> linear + ", and then time for each path, which may be very many";
      case ALL_PATHS ->
          search.link().regex().isUnbounded()
              ? "time for each path that it tries, which may be exponentially many"
              : "time for each path that it tries, which are polynomially many";
      case SIMPLE_PATHS -> exact;
      case RANKED_PATHS -> exact + " for each path that it gives";
    };
  }

  /**
   * Whether every test of the edge before only bounds one property, so that no edge is tried twice.
   */
  private static boolean isBounded(SearchOp.Search search) {
    Term cost = search.link().cost();
    return (cost == null
            || !Previous.isIn(cost)
            || (search.algorithm() != Algorithm.SIMPLE_PATHS
                && EdgeOrder.arrival(cost).isPresent()))
        && search.automaton().guards().allMatch(EdgeOrder::decides);
  }

  private static String fringe(Difficulty.Tractable bounds) {
    StringJoiner parts = new StringJoiner(" and ");
    if (bounds.prefix() > 0) {
      parts.add("its first " + steps(bounds.prefix()));
    }
    if (bounds.suffix() > 0) {
      parts.add("its last " + steps(bounds.suffix()));
    }
    return parts.toString();
  }

  private static String steps(int count) {
    return count == 1 ? "step" : count + " steps";
  }
}
