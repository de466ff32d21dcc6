package dev.pathsmith.example.movies;

import dev.pathsmith.GraphStore;
import dev.pathsmith.example.console.Console;
import dev.pathsmith.example.console.ConsoleCommand;
import picocli.CommandLine.Command;

/** The {@code movies} command. */
@Command(
    name = "movies",
    description = "Shows counting, negation and updates: the figures of the 2002 QGRAPH paper.")
public final class MoviesCommand extends ConsoleCommand implements Runnable {
  MoviesCommand() {}

  @Override
  public void run() {
    Movies movies = new MoviesImpl(GraphStore.of(MovieGraph.build()));
    Console console = console();
    console.demonstrate("Figure 4: each movie with all its actors", Movies.FIGURE_4, movies::casts);
    console.demonstrate(
        "Figure 6: mysteries with under three female actors and no Oscar",
        Movies.FIGURE_6,
        movies::overlookedMysteries);
    console.demonstrate(
        "Figure 7: nominees for Best Picture in 1997 that did not win",
        Movies.FIGURE_7,
        () -> movies.runnersUp(1997));
    console.demonstrate(
        "Figure 9: people who have directed each other",
        Movies.FIGURE_9,
        movies::directedEachOther);
    console.demonstrate(
        "Figure 11: directors of movies with three awards or more",
        Movies.FIGURE_11,
        movies::directorsOfHits);
    console.demonstrate(
        "Figure 13: store the number of those movies on the director",
        Movies.FIGURE_13,
        movies::recordSuccess);
    console.demonstrate(
        "Figure 14: link each actor to each studio, with the total salary",
        Movies.FIGURE_14,
        movies::recordJobs);
    console.demonstrate(
        "Figure 15: make a series of the Diva's movies with two awards or more",
        Movies.FIGURE_15,
        () -> {
          movies.planSeries("Diva", "Diva Season");
          return movies.programme("Diva Season");
        });
  }
}
