package dev.pathsmith.example.movies;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A made-up graph of films, with a match and a near miss for each figure. */
final class MovieGraph {
  private static final String BEST_PICTURE = "Best Picture";
  private static final String BEST_SCORE = "Best Score";
  private static final String AUDIENCE_PRIZE = "Audience Prize";

  private final MemoryGraph.Builder graph = MemoryGraph.builder();

  private MovieGraph() {}

  static Graph build() {
    MovieGraph films = new MovieGraph();
    films.addPeopleAndAwards();
    films.addMovies();
    return films.graph.build();
  }

  private void addPeopleAndAwards() {
    for (String name : List.of("Diva", "Ingenue", "Auteur")) {
      graph.node(name, List.of("Person"), Map.of("gender", "F"));
    }
    for (String name : List.of("Sidekick", "Veteran")) {
      graph.node(name, List.of("Person"), Map.of("gender", "M"));
    }
    graph.node(BEST_PICTURE, List.of("Award"), Map.of("kind", "Oscar"));
    graph.node(BEST_SCORE, List.of("Award"), Map.of("kind", "Oscar"));
    graph.node(AUDIENCE_PRIZE, List.of("Award"), Map.of("kind", "festival"));
  }

  private void addMovies() {
    new Movie("The Epic", "Big Studio", "Auteur", "drama", "mystery")
        .cast(Map.of("Diva", 900, "Veteran", 500))
        .nominated(1997)
        .won(BEST_PICTURE, BEST_SCORE, AUDIENCE_PRIZE);
    new Movie("The Sequel", "Big Studio", "Auteur", "drama")
        .cast(Map.of("Diva", 1200, "Sidekick", 150))
        .nominated(1999)
        .won(BEST_PICTURE, BEST_SCORE, AUDIENCE_PRIZE);
    new Movie("The Musical", "Big Studio", "Veteran", "comedy")
        .cast(Map.of("Diva", 700, "Ingenue", 200))
        .nominated(1998)
        .won(BEST_SCORE, AUDIENCE_PRIZE);
    new Movie("The Whodunit", "Small Studio", "Veteran", "mystery")
        .cast(Map.of("Auteur", 80, "Sidekick", 60))
        .nominated(1997)
        .won(AUDIENCE_PRIZE);
    new Movie("The Ensemble Piece", "Small Studio", "Sidekick", "mystery", "comedy")
        .cast(Map.of("Diva", 300, "Ingenue", 90, "Auteur", 40));
    new Movie("The Monologue", "Small Studio", "Ingenue", "mystery").cast(Map.of("Sidekick", 10));
  }

  /** Adds one film and its edges. */
  private final class Movie {
    private final String title;

    Movie(String title, String studio, String director, String... genres) {
      this.title = title;
      graph.node(title, List.of("Movie"), Map.of("genre", List.of(genres)));
      graph.node(studio, "Studio").edge(studio, "made", title).edge(director, "directed", title);
    }

    Movie cast(Map<String, Integer> salaries) {
      new TreeMap<>(salaries)
          .forEach((actor, pay) -> graph.edge(actor, "actedIn", title, Map.of("salary", pay)));
      return this;
    }

    Movie nominated(int year) {
      graph.edge(title, "nominated", BEST_PICTURE, Map.of("year", year));
      return this;
    }

    void won(String... awards) {
      for (String award : awards) {
        graph.edge(title, "won", award);
      }
    }
  }
}
