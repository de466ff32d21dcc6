package golden;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.engine.CompiledQuery;
import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.engine.reach.Reach;
import dev.pathsmith.engine.result.Keys;
import dev.pathsmith.engine.value.Fault;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.Generated;

/**
 * Runs {@code Flights.reachable}.
 *
 * <pre>
 * MATCH ($from)-[flight+/train?]->(to) RETURN to
 * </pre>
 *
 * The plan:
 *
 * <pre>
 * look up ($from) by $from
 * from ($from) to to along flight+/train? (3 states): breadth-first search for the ends; return their keys
 * </pre>
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
final class FlightsImpl_reachable extends CompiledQuery {
  private Object from;

  private int fromNode;

  private Adjacency flightOutNodes;

  private Adjacency trainOutNodes;

  private final SearchTo searchTo = new SearchTo(budget);

  FlightsImpl_reachable(QueryLimits limits) {
    super("Flights.reachable", limits);
  }

  Set<String> run(String from) {
    try {
      this.from = from;
      begin();
      return match() ? Keys.toSet(budget, graph, searchTo.ends(), String.class, "the column 'to'")
          : Collections.emptySet();
    } catch (Fault fault) {
      throw failure(fault);
    } finally {
      this.from = null;
      finish();
    }
  }

  private boolean match() {
    fromNode = graph.find(from);
    if (fromNode != Graph.NONE) {
      searchTo.all(graph, fromNode);
      return true;
    }
    return false;
  }

  @Override
  protected void resolve() {
    flightOutNodes = graph.out("flight").merged();
    trainOutNodes = graph.out("train").merged();
  }

  /**
   * From ($from) to to along flight+/train?.
   */
  private final class SearchTo extends Reach {
    private final NodeSet state1 = newState();

    private final NodeSet state2 = newState();

    private final NodeSet found = newState();

    SearchTo(Budget budget) {
      super(budget, /* lazy= */ false, /* variables= */ 0);
    }

    @Override
    protected void begin(int node) {
      // State 0
      // flight leads to state 1
      state1.addAll(flightOutNodes.neighbours(node), flightOutNodes.begin(node), flightOutNodes.end(node));
    }

    @Override
    protected boolean advance() {
      // State 1, accepting
      while (state1.hasNext()) {
        int node = state1.next();
        found.add(node);
        // flight leads to state 1
        state1.addAll(flightOutNodes.neighbours(node), flightOutNodes.begin(node), flightOutNodes.end(node));
        // train leads to state 2
        state2.addAll(trainOutNodes.neighbours(node), trainOutNodes.begin(node), trainOutNodes.end(node));
      }
      // State 2, accepting
      while (state2.hasNext()) {
        int node = state2.next();
        found.add(node);
      }
      return state1.isPending() || state2.isPending();
    }

    @Override
    protected void reset(int limit) {
      state1.reset(limit);
      state2.reset(limit);
      found.reset(limit);
    }

    @Override
    protected Reach twin(Budget budget) {
      return new SearchTo(budget);
    }

    @Override
    public NodeSet ends() {
      return found;
    }
  }
}
