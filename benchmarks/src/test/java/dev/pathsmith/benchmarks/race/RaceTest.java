package dev.pathsmith.benchmarks.race;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.benchmarks.along.FlightCourse;
import dev.pathsmith.benchmarks.along.PartCourse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Duration MOMENT = Duration.ofMillis(2);

  private static List<Result> race(List<Integer> theirs) {
    return new Race<String>(
            List.of("key"), key -> List.of(1, 2), List.of(Rival.within(2, "arrays", key -> theirs)))
        .run(MOMENT);
  }

  @Test
  void rowsMayComeInAnyOrder() {
    assertThat(race(List.of(2, 1)).get(0).rows()).isEqualTo(2);
  }

  @Test
  void anotherAnswerFailsTheRace() {
    for (List<Integer> wrong : List.of(List.of(1, 3), List.of(1), List.of(1, 2, 2))) {
      assertThat(assertThrows(IllegalStateException.class, () -> race(wrong)))
          .hasMessageThat()
          .isEqualTo("Pathsmith and arrays differ on key");
    }
  }

  @Test
  void theRatioIsTurnedForADatabase() {
    assertThat(new Result(Rival.within(2, "arrays", key -> 0), 1, 1, 9e6, 3e6, 2e6).cells("q"))
        .containsAtLeast("1.5 times its time", "at most 2");
    assertThat(new Result(Rival.duckDb(10, key -> 0), 1, 1, 9e6, 1e6, 20e6).cells("q"))
        .containsAtLeast("20 times as fast", "at least 10");
  }

  @Test
  void theRivalsAgreeOnFlights() {
    assertAgreement(new FlightCourse(5_000), FlightCourse.QUESTIONS);
  }

  @Test
  void theRivalsAgreeOnParts() {
    assertAgreement(new PartCourse(2_000), PartCourse.QUESTIONS);
  }

  private static void assertAgreement(Course course, List<String> questions) {
    try (course) {
      for (String question : questions) {
        for (Result result : course.race(question).run(MOMENT)) {
          assertWithMessage(question).that(result.rows()).isGreaterThan(0);
        }
      }
    }
  }
}
