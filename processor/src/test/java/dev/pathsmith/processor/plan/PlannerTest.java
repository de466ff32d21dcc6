package dev.pathsmith.processor.plan;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.processor.diagnostic.Warning;
import dev.pathsmith.processor.testing.Stages;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          MATCH (x)-[a+]->(1) RETURN x                                  # FindNode ReturnEnds
          MATCH (1)-[a+]->(2)                                           # FindNode FindNode Search Stop
          MATCH (x)-[a+]->(y) RETURN count(*)                           # Assign Run CountPairs Emit
          MATCH (x)-[:a]->(y)-[:a]->(z) WHERE z = 1 RETURN x            # FindNode Expand Expand Emit
          MATCH (x:A {p: 1}) RETURN x                                   # Scan Filter Emit
          MATCH (x)-[:a]->(y)-[:a]->(z)-[:a]->(x) RETURN x              # Scan Expand Expand Emit
          MATCH (x = 1)-[:a]->()-[:a]->(y) RETURN y                     # FindNode Clear Expand Expand Distinct Emit
          MATCH (x = 1)-[:a]->()-[:a]->() RETURN x                      # FindNode Exists Expand Expand Stop Emit
          MATCH (x = 1)-[:a]->(y [0..]) RETURN x                        # FindNode Emit
          MATCH (x = 1)-[:a]->(y [0]) RETURN x                          # FindNode Assign Run CountNeighbours Filter Emit
          MATCH (x:A)-[a+]->(y:B) RETURN y                              # Choose Scan Search Filter Scan Search Filter Scan Filter Search Filter Emit
          MATCH (1)-[a(t = ?u)+]->(y) WHERE u = 'x' RETURN y            # FindNode Unwind Search Emit
          """)
  void ordersTheOperators(String query, String expected) {
    List<Op> ops = Planner.plan(Stages.check(query)).allOps();
    assertThat(
            ops.stream().map(op -> op.getClass().getSimpleName()).collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (1)-[ACYCLIC a*]->(y)                  # REACH          # false
          (1)-[ACYCLIC a+]->(2)                  # MEET           # false
          (1)-[TRAIL a+]->(y)                    # SIMPLE_PATHS   # false
          (1)-[ACYCLIC (a/a)+]->(y)              # SIMPLE_PATHS   # true
          (1)-[p = SHORTEST a+]->(2)             # BOTH_ENDS      # false
          (1)-[p = CHEAPEST(km) SIMPLE a*]->(y)  # BEST_WALKS     # false
          (1)-[p = CHEAPEST(km) a+]->(2)         # CHEAPEST_BETWEEN # false
          (1)-[p = SHORTEST 3 ACYCLIC a*]->(y)   # RANKED_PATHS   # false
          (1)-[p = ALL SHORTEST SIMPLE a+]->(y)  # ALL_SHORTEST   # false
          (1)-[p = ALL a{1,3}]->(y)              # ALL_PATHS      # false
          (1)-[p = ALL TRAIL a+]->(y)            # ALL_PATHS      # true
          """)
  void choosesTheAlgorithmAndWarnsIfItIsExponential(
      String pattern, Algorithm expected, boolean warns) {
    Plan plan = Planner.plan(Stages.check("MATCH " + pattern));
    assertThat(searches(plan).map(Op.Search::algorithm).toList()).containsExactly(expected);
    assertThat(plan.warnings().stream().anyMatch(w -> w.warning() == Warning.EXPONENTIAL))
        .isEqualTo(warns);
  }

  @Test
  void searchesForwardsIfTheReverseAutomatonIsTooLarge() {
    Plan plan = Planner.plan(Stages.check("MATCH (x)-[(a|b){20}/a/(a|b)*]->(1)"));
    assertThat(searches(plan).map(Op.Search::reversed).toList()).containsExactly(false);
  }

  private static Stream<Op.Search> searches(Plan plan) {
    return plan.allOps().stream().filter(Op.Search.class::isInstance).map(Op.Search.class::cast);
  }
}
