package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.pathsmith.processor.language.compare.Agreement;
import dev.pathsmith.processor.language.compare.Coverage;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.PreviousPaths;
import dev.pathsmith.processor.language.draw.Totals;
import dev.pathsmith.processor.plan.op.Algorithm;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Tests on the edge before, folds along a path and totals over all paths, against the oracle. */
@PropertyDefaults(
    tries = 1,
    shrinking = ShrinkingMode.OFF,
    afterFailure = AfterFailureMode.RANDOM_SEED)
class AlongPropertiesTest {
  private static final List<String> MODES = List.of("WALK", "TRAIL", "ACYCLIC", "SIMPLE");
  private static final List<String> SELECTORS =
      List.of("", "SHORTEST", "SHORTEST 3", "ALL SHORTEST", "CHEAPEST", "ALL");
  private static final List<Algorithm> FROM_EITHER_END =
      List.of(
          Algorithm.BEST_WALKS,
          Algorithm.SHORTEST_WALKS,
          Algorithm.ALL_SHORTEST,
          Algorithm.ALL_PATHS,
          Algorithm.SIMPLE_PATHS,
          Algorithm.RANKED_PATHS);

  /** One query for each pass that totals can take, whatever the draws reach. */
  private static final String PASSES =
      """
      MATCH (x = $s)-[p = ALL ACYCLIC _+]->(y) RETURN y, sum(product(km ALONG p)) AS c
      MATCH (x:A)-[p = ALL TRAIL a+]->(y) RETURN y, count(*) AS n
      MATCH (x)-[p = ALL SIMPLE _*]->(y) RETURN x, max(sum(v ALONG nodes(p))) AS c
      MATCH (x) OPTIONAL MATCH (x)-[p = ALL ACYCLIC a+]->(y:B) RETURN x, count(*) AS n, count(p) AS c, max(length(p) + 1) AS m, sum(x.v) AS c2
      MATCH (x) OPTIONAL MATCH (x)-[p = ALL SHORTEST a+]->(y) RETURN count(*) AS n
      MATCH (x)-[e:b]->(), (x)-[p = ALL a{1,3}]->(y) RETURN e, min(max(w ALONG p)) AS c
      """;

  @Property(seed = "70")
  void everyPassOfTotals(@ForAll Random random) {
    Coverage coverage = new Coverage();
    layered(random).covering(coverage, 2).check(dice -> PASSES.lines().toList());
    assertThat(coverage.unreachedByTotals()).isEmpty();
  }

  @Property(seed = "71")
  void previousWithEverySelector(@ForAll Random random) {
    Coverage coverage = new Coverage();
    timetables(random, 6, coverage)
        .check(
            dice ->
                SELECTORS.stream()
                    .flatMap(
                        selector ->
                            Stream.of("WALK", dice.pick(MODES.subList(1, 4)))
                                .map(mode -> remembering(dice, selector, mode)))
                    .toList());
    assertThat(Sets.union(coverage.afterPrevious(false), coverage.afterPrevious(true)))
        .containsAtLeastElementsIn(FROM_EITHER_END);
  }

  @Property(seed = "72")
  void earliestArrivals(@ForAll Random random) {
    checkEarliestArrivals(random, 5);
  }

  @Property(seed = "73")
  void everyTotalThatListsNoPath(@ForAll Random random) {
    layered(random)
        .check(
            dice ->
                Lists.partition(dice.shuffled(Totals.UNLISTED), 3).stream()
                    .map(new Totals(dice)::totals)
                    .toList());
  }

  @Property(seed = "78")
  void totalsOfAnOptionalMatch(@ForAll Random random) {
    layered(random).check(6, dice -> new Totals(dice).optionalTotals());
  }

  @Property(seed = "74")
  void folds(@ForAll Random random) {
    layered(random).check(3, dice -> new Totals(dice).folds());
  }

  @Tag("slow")
  @Property(seed = "75")
  void previousInEveryModeWithEverySelector(@ForAll Random random) {
    Coverage coverage = new Coverage();
    timetables(random, 8, coverage)
        .check(
            dice ->
                Lists.cartesianProduct(SELECTORS, MODES).stream()
                    .flatMap(
                        pair ->
                            Stream.generate(
                                    () -> new PreviousPaths(dice).query(pair.get(0), pair.get(1)))
                                .limit(pair.get(1).equals("WALK") ? 5 : 1))
                    .toList());
    assertThat(coverage.afterPrevious(false)).containsAtLeastElementsIn(FROM_EITHER_END);
    assertThat(coverage.afterPrevious(true)).containsAtLeastElementsIn(FROM_EITHER_END);
  }

  @Tag("slow")
  @Property(seed = "76")
  void moreEarliestArrivals(@ForAll Random random) {
    checkEarliestArrivals(random, 25);
  }

  @Tag("slow")
  @Property(seed = "77")
  void moreTotals(@ForAll Random random) {
    Coverage coverage = new Coverage();
    layered(random)
        .covering(coverage, 2)
        .check(100, dice -> dice.oneIn(6) ? new Totals(dice).folds() : new Totals(dice).totals());
    assertThat(coverage.unreachedByTotals()).isEmpty();
    Agreement.withSchema(random, 12).check(12, dice -> new Totals(dice).totals());
  }

  @Tag("slow")
  @Property(seed = "79")
  void moreTotalsOfAnOptionalMatch(@ForAll Random random) {
    layered(random).check(60, dice -> new Totals(dice).optionalTotals());
  }

  /** A node's test can become part of the step before it, which leaves nothing to remember. */
  private static String remembering(Dice dice, String selector, String mode) {
    return Stream.generate(() -> new PreviousPaths(dice).query(selector, mode))
        .filter(query -> !query.contains("@("))
        .findFirst()
        .orElseThrow();
  }

  private static void checkEarliestArrivals(Random random, int queries) {
    Coverage coverage = new Coverage();
    timetables(random, 15, coverage)
        .check(queries, dice -> new PreviousPaths(dice).earliestArrival());
    assertThat(coverage.afterPrevious(false))
        .containsAtLeast(Algorithm.EARLIEST_ARRIVALS, Algorithm.ARRIVALS_BY_BREADTH);
    assertThat(coverage.afterPrevious(true)).contains(Algorithm.ARRIVALS_BACKWARDS);
  }

  private static Agreement timetables(Random random, int graphs, Coverage coverage) {
    return Agreement.on(random, graphs, Graphs::timetable).covering(coverage, 2);
  }

  private static Agreement layered(Random random) {
    return Agreement.on(
        random, 14, dice -> dice.oneIn(3) ? Graphs.small(dice) : Graphs.layered(dice));
  }
}
