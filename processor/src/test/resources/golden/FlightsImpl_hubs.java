package golden;

import dev.pathsmith.QueryLimits;
import dev.pathsmith.engine.CompiledQuery;
import dev.pathsmith.engine.graph.Adjacency;
import dev.pathsmith.engine.graph.Column;
import dev.pathsmith.engine.join.Hop;
import dev.pathsmith.engine.join.Neighbours;
import dev.pathsmith.engine.join.Scan;
import dev.pathsmith.engine.result.Convert;
import dev.pathsmith.engine.result.Rows;
import dev.pathsmith.engine.table.Sorter;
import dev.pathsmith.engine.table.Table;
import dev.pathsmith.engine.value.Fault;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.util.List;
import javax.annotation.processing.Generated;

/**
 * Runs {@code Flights.hubs}.
 *
 * <pre>
 * MATCH (hub {country: $country})-[:flight]->(to [n := 10..])
 * RETURN hub ORDER BY n DESC LIMIT 5
 * </pre>
 *
 * The plan:
 *
 * <pre>
 * keep the top rows by n:
 *   for each hub from the index on country = $country
 *   count to:
 *     for each to with hub -[flight]-> to
 *   require n >= 10
 * stop after 5 rows
 * return hub
 * </pre>
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
final class FlightsImpl_hubs extends CompiledQuery {
  private Object country;

  private int hub;

  private long toKeep;

  private long n;

  private int to;

  private Adjacency flightOut;

  private Adjacency flightIn;

  private Hop flightHop;

  private Column countryOfNode;

  private final Table unsorted = new Table(budget, 1, 1, 0, 0);

  private final Sorter sorter = new Sorter(budget, unsorted, "-", "ORDER BY n");

  private final Neighbours eachTo = new Neighbours(budget, 1);

  private final Scan eachHub = new Scan();

  private final Rows<String> rows = new Rows<>(budget);

  FlightsImpl_hubs(QueryLimits limits) {
    super("Flights.hubs", limits);
  }

  List<String> run(String country) {
    try {
      this.country = country;
      begin();
      match();
      return rows.toList();
    } catch (Fault fault) {
      throw failure(fault);
    } finally {
      this.country = null;
      unsorted.clear();
      rows.clear();
      finish();
    }
  }

  private boolean match() {
    toKeep = 5L;
    if (toKeep > 0) {
      sorter.keep(0, toKeep);
      gatherRows();
      sorter.sort();
      for (int at = 0; at < unsorted.size(); at++) {
        budget.tick();
        hub = unsorted.id(sorter.row(at), 0);
        rows.add(Convert.key(graph, hub, String.class, "the column 'hub'"));
        if (--toKeep == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean gatherRows() {
    eachHub.over(Scan.withValues(countryOfNode, country));
    while (eachHub.next()) {
      budget.tick();
      hub = eachHub.id();
      n = 0L;
      countTo();
      if (n >= 10L) {
        unsorted.putValue(0, n).put(0, hub);
        sorter.offer();
      }
    }
    return false;
  }

  private boolean countTo() {
    eachTo.of(0, flightHop, hub).start();
    while (eachTo.next()) {
      budget.tick();
      to = eachTo.node();
      n++;
    }
    return false;
  }

  @Override
  protected void resolve() {
    flightOut = graph.out("flight");
    flightIn = graph.in("flight");
    flightHop = Hop.directed(flightOut, flightIn);
    countryOfNode = graph.nodeColumn("country");
  }
}
