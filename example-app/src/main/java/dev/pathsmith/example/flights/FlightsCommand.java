package dev.pathsmith.example.flights;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphPath;
import dev.pathsmith.example.console.BadInputException;
import dev.pathsmith.example.console.ConsoleCommand;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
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

  @Command(description = "Shows the trip that arrives first, on a made-up timetable of the routes.")
  void connect(
      @Parameters(paramLabel = "FROM") String from,
      @Parameters(paramLabel = "TO") String to,
      @Option(
              names = "--at",
              paramLabel = "HH:MM",
              defaultValue = "08:00",
              converter = TimeOptions.TimeOfDay.class,
              description = "The earliest departure, on day 1 (default ${DEFAULT-VALUE}).")
          LocalTime at,
      @Option(
              names = "--change",
              paramLabel = "MINUTES",
              defaultValue = "45",
              converter = TimeOptions.Minutes.class,
              description = "The least time between two flights (default ${DEFAULT-VALUE}).")
          int change,
      @Option(
              names = "--seed",
              paramLabel = "N",
              defaultValue = "1987",
              description = "The seed of the timetable (default ${DEFAULT-VALUE}).")
          long seed) {

    Graph timetable = Timetable.of(routes(), seed);
    serving(timetable, from, to);
    console().note("The times are made up, from the seed " + seed + ".");
    new ConnectionsImpl(timetable)
        .earliest(from, to, at.get(ChronoField.MINUTE_OF_DAY), change)
        .ifPresentOrElse(
            trip -> console().answer(legs(trip)),
            () -> console().note("No flights connect within " + Timetable.DAYS + " days."));
  }

  private List<Route> routes() {
    return routes == null ? FlightGraph.PAPER : OpenFlights.routes(routes);
  }

  private Flights load(Map<String, Position> positions, String... airports) {
    return serving(FlightGraph.of(routes(), positions), airports);
  }

  private Flights serving(Graph graph, String... airports) {
    Flights flights = new FlightsImpl(graph);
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

  private static List<String> legs(Connections.Trip trip) {
    List<String> legs = new ArrayList<>();
    for (int i = 0; i < trip.flights().size(); i++) {
      Connections.Flight flight = trip.flights().get(i);
      String times = Timetable.clock(flight.dep()) + " - " + Timetable.clock(flight.arr());
      legs.add(
          String.join(
              " ", trip.airports().get(i), trip.airports().get(i + 1), flight.airline(), times));
    }
    return legs;
  }
}
