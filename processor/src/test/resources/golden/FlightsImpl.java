package golden;

import dev.pathsmith.GraphStore;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.UpdateSummary;
import dev.pathsmith.engine.Session;
import java.lang.Integer;
import java.lang.Override;
import java.lang.String;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Generated;

/**
 * Implements {@link Flights}. It is thread-safe, and cheap to create.
 */
@Generated("dev.pathsmith.processor.PathsmithProcessor")
public final class FlightsImpl implements Flights {
  private final Session session;

  /**
   * Works on a store, with one snapshot for each call.
   */
  public FlightsImpl(GraphStore store) {
    this(store, QueryLimits.none());
  }

  /**
   * Works on a store, with one snapshot for each call, within limits.
   */
  public FlightsImpl(GraphStore store, QueryLimits limits) {
    this.session = new Session(/* engineVersion= */ 1, /* methods= */ 5, store, limits);
  }

  @Override
  public Optional<Integer> fewestFlights(String from, String to, long most) {
    Objects.requireNonNull(from, "from");
    Objects.requireNonNull(to, "to");
    return session.read(0, FlightsImpl_fewestFlights::new).run(from, to, most);
  }

  @Override
  public List<String> hubs(String country) {
    Objects.requireNonNull(country, "country");
    return session.read(1, FlightsImpl_hubs::new).run(country);
  }

  @Override
  public UpdateSummary open(String from, String to, String airline) {
    Objects.requireNonNull(from, "from");
    Objects.requireNonNull(to, "to");
    Objects.requireNonNull(airline, "airline");
    return session.write(FlightsImpl_open::new).run(from, to, airline);
  }

  @Override
  public Set<String> reachable(String from) {
    Objects.requireNonNull(from, "from");
    return session.read(3, FlightsImpl_reachable::new).run(from);
  }

  @Override
  public Stream<Flights.Reach> withoutChangingAirline(String from) {
    Objects.requireNonNull(from, "from");
    return session.stream(FlightsImpl_withoutChangingAirline::new).run(from);
  }
}
