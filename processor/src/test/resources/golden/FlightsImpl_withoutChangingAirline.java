package golden;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.engine.CompiledQuery;
import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.graph.Column;
import dev.pathsmith.engine.join.Scan;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.engine.reach.Reach;
import dev.pathsmith.engine.result.Convert;
import dev.pathsmith.engine.value.Values;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.util.stream.Stream;
import javax.annotation.processing.Generated;

/**
 * Runs {@code Flights.withoutChangingAirline}.
 *
 * <pre>
 * MATCH ($from)-[flight(airline = ?airline)+]->(city) RETURN city, airline
 * </pre>
 *
 * The plan:
 *
 * <pre>
 * look up ($from) by $from
 * from ($from) to city along flight(airline = ?airline)+ (2 states): breadth-first search for the ends
 * return city, airline
 * </pre>
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
final class FlightsImpl_withoutChangingAirline extends CompiledQuery {
  private Object from;

  private int city;

  private Object airline;

  private int fromNode;

  private Flights.Reach row;

  private Adjacency flightOut;

  private Column airlineOfEdge;

  private final SearchCity searchCity = new SearchCity(budget);

  FlightsImpl_withoutChangingAirline(QueryLimits limits) {
    super("Flights.withoutChangingAirline", limits);
  }

  Stream<Flights.Reach> run(String from) {
    this.from = from;
    return stream(() -> match() && resuming, () -> row);
  }

  private boolean match() {
    if (!resuming) {
      fromNode = graph.find(from);
    }
    if (resuming || fromNode != Graph.NONE) {
      if (!resuming) {
        searchCity.from(graph, fromNode);
      }
      while (resuming || searchCity.next()) {
        budget.tick();
        if (!resuming) {
          city = searchCity.end();
          airline = searchCity.value(0);
        }
        if (!resuming) {
          row = new Flights.Reach(Convert.key(graph, city, String.class, "the column 'city'"),
              Convert.to(airline, String.class, "the column 'airline'"));
          resuming = true;
          return true;
        }
        resuming = false;
      }
    }
    return false;
  }

  @Override
  protected void resolve() {
    flightOut = graph.out("flight");
    airlineOfEdge = graph.edgeColumn("airline");
  }

  /**
   * From ($from) to city along flight(airline = ?airline)+.
   */
  private final class SearchCity extends Reach {
    private final NodeSet state1 = newState();

    SearchCity(Budget budget) {
      super(budget, /* lazy= */ true, /* variables= */ 1);
    }

    @Override
    protected void begin(int node) {
      // State 0
      // flight(airline = ?airline) leads to state 1
      int[] neighbours = flightOut.neighbours(node);
      for (int i = flightOut.begin(node), end = flightOut.end(node); i < end; i++) {
        int next = neighbours[i];
        int edge = flightOut.edge(node, i);
        offer(0, airlineOfEdge.get(edge));
        seed(1, next);
      }
    }

    @Override
    protected boolean advance() {
      Object airlineSoFar = value(0);
      // State 1, accepting
      Adjacency airlineEdges = Scan.narrowed(flightOut, airlineOfEdge, airlineSoFar);
      while (state1.hasNext()) {
        int node = state1.next();
        // flight(airline = airline) leads to state 1
        int[] neighbours2 = airlineEdges.neighbours(node);
        for (int i = airlineEdges.begin(node), end = airlineEdges.end(node); i < end; i++) {
          int next = neighbours2[i];
          int edge = airlineEdges.edge(node, i);
          if (Values.equal(airlineOfEdge.get(edge), airlineSoFar)) {
            state1.add(next);
          }
        }
      }
      return state1.isPending();
    }

    @Override
    protected void enter(int state, int node) {
      switch (state) {
        case 1 -> state1.add(node);
        default -> super.enter(state, node);
      }
    }

    @Override
    protected void reset(int limit) {
      state1.reset(limit);
    }

    @Override
    protected Reach twin(Budget budget) {
      return new SearchCity(budget);
    }

    @Override
    public NodeSet ends() {
      return state1;
    }
  }
}
