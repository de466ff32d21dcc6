package dev.pathsmith.example.flights;

import dev.pathsmith.Edge;
import dev.pathsmith.GraphPath;
import dev.pathsmith.example.console.BadInputException;
import dev.pathsmith.example.console.ConsoleCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The {@code flights} command. */
@Command(name = "flights", description = "Asks about airline routes.")
public final class FlightsCommand extends ConsoleCommand {
  @Option(
      names = "--routes",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "OpenFlights' routes.dat. By default, the ten flights of the 1987 paper.")
  @Nullable Path routes;

  FlightsCommand() {}

  @Command(description = "Lists the airports that you can fly to, with any number of changes.")
  void reachable(@Parameters(paramLabel = "FROM") String from) {
    console().answer(load(Map.of(), from).reachable(from));
  }

  @Command(
      name = "one-airline",
      description = "Lists each airport that one airline alone can take you to, with the airline.")
  void oneAirline(@Parameters(paramLabel = "FROM") String from) {
    List<Flights.Reach> trips = load(Map.of(), from).onOneAirline(from);
    console().answer(trips.stream().map(trip -> trip.airport() + " " + trip.airline()).toList());
  }

  @Command(
      name = "two-airlines",
      description = "Lists each airline, or pair of airlines, that can make a trip.")
  void twoAirlines(
      @Parameters(paramLabel = "FROM") String from, @Parameters(paramLabel = "TO") String to) {
    SortedSet<String> choices = new TreeSet<>();
    for (Flights.Airlines pair : load(Map.of(), from, to).onTwoAirlines(from, to)) {
      choices.add(String.join(" ", new TreeSet<>(List.of(pair.first(), pair.second()))));
    }
    console().answer(choices);
  }

  @Command(description = "Shows a route with the fewest flights.")
  void shortest(
      @Parameters(paramLabel = "FROM") String from, @Parameters(paramLabel = "TO") String to) {
    load(Map.of(), from, to)
        .shortest(from, to)
        .ifPresentOrElse(this::print, () -> console().note("There is no route."));
  }

  @Command(description = "Shows a route with the fewest kilometres.")
  void cheapest(
      @Parameters(paramLabel = "FROM") String from,
      @Parameters(paramLabel = "TO") String to,
      @Option(
              names = "--airports",
              paramLabel = "FILE",
              required = true,
              description = "OpenFlights' airports.dat, for coordinates.")
          Path airports) {
    Optional<Flights.Journey> journey =
        load(OpenFlights.positions(airports), from, to).cheapest(from, to);
    if (journey.isEmpty()) {
      console().note("There is no route through airports that have coordinates.");
      return;
    }
    print(journey.get().route());
    console().note(journey.get().km() + " km in all.");
  }

  private Flights load(Map<String, Position> positions, String... airports) {
    List<Route> all = routes == null ? FlightGraph.PAPER : OpenFlights.routes(routes);
    Flights flights = new FlightsImpl(FlightGraph.of(all, positions));
    for (String airport : airports) {
      if (!flights.serves(airport)) {
        String where =
            routes == null
                ? "; without --routes there are Tor, Van, Bos, NY, LA and SF"
                : " in " + routes;
        throw new BadInputException("no flight serves '" + airport + "'" + where);
      }
    }
    return flights;
  }

  private void print(GraphPath route) {
    console().answer(route.edges().stream().map(FlightsCommand::leg).toList());
  }

  private static String leg(Edge flight) {
    Map<String, Object> about = flight.properties();
    String leg = flight.from().key() + " " + flight.to().key() + " " + about.get("airline");
    return about.containsKey("km") ? leg + " " + about.get("km") + " km" : leg;
  }
}
