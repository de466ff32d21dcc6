package golden;

import dev.pathsmith.QueryLimits;
import dev.pathsmith.UpdateSummary;
import dev.pathsmith.engine.CompiledQuery;
import dev.pathsmith.engine.graph.Changes;
import dev.pathsmith.engine.value.Fault;
import dev.pathsmith.engine.value.Functions;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import javax.annotation.processing.Generated;

/**
 * Runs {@code Flights.open}.
 *
 * <pre>
 * MERGE ($from)-[:flight {airline: $airline}]->($to)
 * </pre>
 *
 * The plan:
 *
 * <pre>
 * update:
 *   note the changes
 * apply the changes at once
 * </pre>
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
final class FlightsImpl_open extends CompiledQuery {
  private Object from;

  private Object to;

  private Object airline;

  private int node2;

  private int node3;

  private Changes changes;

  FlightsImpl_open(QueryLimits limits) {
    super("Flights.open", limits);
  }

  UpdateSummary run(String from, String to, String airline) {
    try {
      this.from = from;
      this.to = to;
      this.airline = airline;
      begin();
      match();
      commit();
      return changes.summary();
    } catch (Fault fault) {
      throw failure(fault);
    } finally {
      this.from = null;
      this.to = null;
      this.airline = null;
      this.changes = null;
      finish();
    }
  }

  private boolean match() {
    changes = new Changes(graph);
    update();
    apply(changes);
    return false;
  }

  private boolean update() {
    node2 = changes.node(from);
    node3 = changes.node(to);
    changes.mergeEdge(node2, "flight", node3, Functions.properties("airline", airline));
    budget.hold(changes.size());
    return false;
  }

  @Override
  protected void resolve() {
  }
}
