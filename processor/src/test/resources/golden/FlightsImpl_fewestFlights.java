package golden;

import dev.pathsmith.Graph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.engine.CompiledQuery;
import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.graph.Column;
import dev.pathsmith.engine.path.BothEnds;
import dev.pathsmith.engine.result.Convert;
import dev.pathsmith.engine.result.Rows;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.engine.value.Fault;
import dev.pathsmith.engine.value.Order;
import java.lang.Integer;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.util.Optional;
import javax.annotation.processing.Generated;

/**
 * Runs {@code Flights.fewestFlights}.
 *
 * <pre>
 * MATCH ($from)-[route = SHORTEST flight(km &lt; $most)+]->($to) RETURN length(route)
 * </pre>
 *
 * The plan:
 *
 * <pre>
 * look up ($from) by $from
 * look up ($to) by $to
 * from ($from) to ($to) along flight(km &lt; $most)+ (2 states): breadth-first search from both ends for a shortest path
 * return length(route)
 * </pre>
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
final class FlightsImpl_fewestFlights extends CompiledQuery {
  private Object from;

  private Object to;

  private long most;

  private long lengthRoute;

  private long routeLength;

  private int fromNode;

  private int toNode;

  private Adjacency flightOut;

  private Column kmOfEdge;

  private Adjacency flightIn;

  private final BothEnds searchToNode = new BothEnds(budget, new StepsToNode(),
      new StepsBackToNode());

  private final Rows<Integer> rows = new Rows<>(budget);

  FlightsImpl_fewestFlights(QueryLimits limits) {
    super("Flights.fewestFlights", limits);
  }

  Optional<Integer> run(String from, String to, long most) {
    try {
      this.from = from;
      this.to = to;
      this.most = most;
      begin();
      match();
      return rows.toOptional();
    } catch (Fault fault) {
      throw failure(fault);
    } finally {
      this.from = null;
      this.to = null;
      rows.clear();
      finish();
    }
  }

  private boolean match() {
    fromNode = graph.find(from);
    if (fromNode != Graph.NONE) {
      toNode = graph.find(to);
      if (toNode != Graph.NONE) {
        searchToNode.between(graph, fromNode, toNode);
        while (searchToNode.next()) {
          budget.tick();
          routeLength = searchToNode.length();
          lengthRoute = routeLength;
          rows.addOnly(Convert.toInt(lengthRoute, "the column 'length(route)'"));
        }
      }
    }
    return false;
  }

  @Override
  protected void resolve() {
    flightOut = graph.out("flight");
    kmOfEdge = graph.edgeColumn("km");
    flightIn = graph.in("flight");
  }

  /**
   * From ($from) to ($to) along flight(km &lt; $most)+. Every step is turned round.
   */
  private final class StepsBackToNode extends Steps {
    StepsBackToNode() {
      super(/* accepting= */ "01");
    }

    @Override
    public int start(int node) {
      return DEAD;
    }

    @Override
    public void expand(int node, int state, Moves moves) {
      switch (state) {
        case 1 -> {
          // ^flight(km < $most) leads to state 0
          // ^flight(km < $most) leads to state 1
          int[] neighbours3 = flightIn.neighbours(node);
          for (int i = flightIn.begin(node), end = flightIn.end(node); i < end; i++) {
            int next = neighbours3[i];
            int edge = flightIn.edge(node, i);
            if ((kmOfEdge.isLong(edge) ? kmOfEdge.longAt(edge) < most
                : Order.less(kmOfEdge.get(edge), most, "km < $most"))) {
              moves.add(-1, next, 0);
            }
            if ((kmOfEdge.isLong(edge) ? kmOfEdge.longAt(edge) < most
                : Order.less(kmOfEdge.get(edge), most, "km < $most"))) {
              moves.add(-1, next, 1);
            }
          }
        }
        default -> {}
      }
    }

    @Override
    public int degree(int node, int state) {
      if (state == 1) {
        return flightIn.degree(node);
      }
      return 0;
    }
  }

  /**
   * From ($from) to ($to) along flight(km &lt; $most)+.
   */
  private final class StepsToNode extends Steps {
    StepsToNode() {
      super(/* accepting= */ "01");
    }

    @Override
    public int start(int node) {
      return 0;
    }

    @Override
    public void expand(int node, int state, Moves moves) {
      switch (state) {
        case 0 -> {
          // flight(km < $most) leads to state 1
          int[] neighbours = flightOut.neighbours(node);
          for (int i = flightOut.begin(node), end = flightOut.end(node); i < end; i++) {
            int next = neighbours[i];
            int edge = flightOut.edge(node, i);
            if ((kmOfEdge.isLong(edge) ? kmOfEdge.longAt(edge) < most
                : Order.less(kmOfEdge.get(edge), most, "km < $most"))) {
              moves.add(-1, next, 1);
            }
          }
        }
        case 1 -> {
          // flight(km < $most) leads to state 1
          int[] neighbours2 = flightOut.neighbours(node);
          for (int i = flightOut.begin(node), end = flightOut.end(node); i < end; i++) {
            int next = neighbours2[i];
            int edge = flightOut.edge(node, i);
            if ((kmOfEdge.isLong(edge) ? kmOfEdge.longAt(edge) < most
                : Order.less(kmOfEdge.get(edge), most, "km < $most"))) {
              moves.add(-1, next, 1);
            }
          }
        }
        default -> {}
      }
    }

    @Override
    public int degree(int node, int state) {
      if (state == 0) {
        return flightOut.degree(node);
      }
      if (state == 1) {
        return flightOut.degree(node);
      }
      return 0;
    }
  }
}
