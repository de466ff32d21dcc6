package dev.pathsmith.example.movies;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.GraphStore;
import dev.pathsmith.example.movies.Movies.Career;
import dev.pathsmith.example.movies.Movies.Cast;
import dev.pathsmith.example.movies.Movies.Exchange;
import dev.pathsmith.example.movies.Movies.Job;
import dev.pathsmith.example.movies.Movies.Success;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MoviesTest {
  private final Movies movies = new MoviesImpl(GraphStore.of(MovieGraph.build()));

  @Test
  void figure4GivesOneRowForEachMovie() {
    assertThat(movies.casts()).hasSize(6);
    assertThat(movies.casts()).contains(new Cast("The Epic", Set.of("Diva", "Veteran")));
  }

  @Test
  void figure6AllowsNoActressAtAllAndOtherAwards() {
    assertThat(movies.overlookedMysteries())
        .containsExactly(
            new Cast("The Monologue", Set.of()), new Cast("The Whodunit", Set.of("Auteur")));
  }

  @Test
  void figure7LeavesOutTheWinner() {
    assertThat(movies.runnersUp(1997)).containsExactly("The Whodunit");
  }

  @Test
  void figure9GivesEachPairOnce() {
    Set<String> ensemble = Set.of("The Ensemble Piece");
    assertThat(movies.directedEachOther())
        .containsExactly(
            new Exchange("Auteur", "Veteran", Set.of("The Epic"), Set.of("The Whodunit")),
            new Exchange("Auteur", "Sidekick", Set.of("The Sequel"), ensemble),
            new Exchange("Ingenue", "Sidekick", Set.of("The Monologue"), ensemble));
  }

  @Test
  void figures11And13CountMoviesWithThreeAwards() {
    assertThat(movies.directorsOfHits())
        .containsExactly(new Career("Auteur", Set.of("The Epic", "The Sequel")));
    assertThat(movies.recordSuccess()).containsExactly(new Success("Auteur", 2));
  }

  @Test
  void figure14SumsForEachStudio() {
    assertThat(movies.recordJobs())
        .containsAtLeast(new Job("Diva", "Big Studio", 2800), new Job("Diva", "Small Studio", 300));
  }

  @Test
  void figure15AddsOneSeries() {
    movies.planSeries("Diva", "Season");
    assertThat(movies.programme("Season")).containsExactly("The Epic", "The Musical", "The Sequel");
  }
}
