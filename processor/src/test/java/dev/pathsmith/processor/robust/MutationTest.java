package dev.pathsmith.processor.robust;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For a longer run, set {@code -Dmutation.rounds} and {@code -Dmutation.seed}. */
class MutationTest {
  private static final int MUTANTS_PER_ROUND = 1500;
  private static final int ROUNDS = Integer.getInteger("mutation.rounds", 1);
  private static final long SEED = Long.getLong("mutation.seed", 1);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachMutantGivesADiagnosticOrCleanCode(boolean withSchema) {
    Batch batch = new Batch(withSchema ? Seeds.SCHEMA : "", Seeds.TYPES);
    List<String> seeds =
        IntStream.range(0, Seeds.ALL.size())
            .mapToObj(i -> Mutator.unchanged(Seeds.ALL.get(i), "seed" + i))
            .toList();
    Mutator mutator = new Mutator(2 * SEED + (withSchema ? 1 : 0));
    for (int round = 0; round < ROUNDS; round++) {
      List<String> methods = new ArrayList<>(seeds);
      for (int i = 0; i < MUTANTS_PER_ROUND; i++) {
        methods.add(mutator.next("mutant" + i));
      }
      // The deadline only turns a hang into a failure.
      List<String> accepted =
          org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
              Duration.ofMinutes(8), () -> batch.accepted(methods));
      assertThat(accepted).containsAtLeastElementsIn(seeds);
      // Both outcomes must be common, or the test has lost its reach.
      assertThat(accepted.size()).isGreaterThan(MUTANTS_PER_ROUND / 8);
      assertThat(accepted.size()).isLessThan(MUTANTS_PER_ROUND / 2);
    }
  }
}
