package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import dev.pathsmith.processor.language.compare.Agreement;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.PathQueries;
import dev.pathsmith.processor.language.draw.Paths;
import dev.pathsmith.processor.testing.CompiledRepository;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** One path expression at a time, against the oracle. */
@PropertyDefaults(
    tries = 1,
    shrinking = ShrinkingMode.OFF,
    afterFailure = AfterFailureMode.RANDOM_SEED)
class PathPropertiesTest {
  private static final List<String> MODES = List.of("WALK", "TRAIL", "ACYCLIC", "SIMPLE");
  private static final List<String> SELECTORS =
      List.of("SHORTEST", "SHORTEST 3", "ALL SHORTEST", "CHEAPEST(km)", "ALL");

  /** Each has over 30 transitions in both directions, past which states become a packed table. */
  private static final List<String> LARGE =
      List.of(
          "(a|b)*/a/(a|b){4}|(a|b){4}/b/(a|b)*",
          "(a|^b|c(w > 0)){1,12}",
          "(a/@A?|^b(t = 'x')|c){2,11}/b?",
          "(a(t = ?u)|b|^c){1,11}/_(t = ?u)",
          "(a(w < 2)|_(t = $c)/b|^a){0,9}");

  @Property(seed = "1")
  void walks(@ForAll Random random) {
    Agreement.on(random, 25, Graphs::small)
        .check(
            16, dice -> new PathQueries(dice).around(Paths.plain(dice).draw(dice.between(1, 5))));
  }

  @Property(seed = "2")
  void variables(@ForAll Random random) {
    Agreement.on(random, 25, Graphs::small)
        .check(16, dice -> new PathQueries(dice).withVariables(""));
  }

  @Property(seed = "3")
  void variablesInEveryModeAndSelector(@ForAll Random random) {
    Agreement.on(random, 20, Graphs::small)
        .check(10, dice -> new PathQueries(dice).withVariables(modeOrSelector(dice)));
  }

  @Property(seed = "4")
  void everyModeWithEverySelector(@ForAll Random random) {
    Agreement.on(random, 20, Graphs::small)
        .check(
            dice ->
                Lists.cartesianProduct(SELECTORS, MODES).stream()
                    .map(pair -> selecting(dice, pair.get(0), pair.get(1)))
                    .toList());
  }

  @Property(seed = "5")
  void largeAutomata(@ForAll Random random) {
    Agreement.on(random, 20, Graphs::small).check(5, PathPropertiesTest::large);
  }

  @Property(seed = "6")
  void walksOnWideGraphs(@ForAll Random random) {
    Agreement.on(random, 3, Graphs::wide)
        .check(
            6,
            dice ->
                dice.oneIn(2)
                    ? new PathQueries(dice).around(Paths.bare(dice).draw(3))
                    : selecting(dice, dice.pick(SELECTORS), "WALK"));
  }

  @Example
  void largeAutomataDoUseATable() {
    String[] methods =
        IntStream.range(0, LARGE.size())
            .mapToObj(
                i ->
                    CompiledRepository.method(
                        "long count" + i + "(String c)",
                        "MATCH ($c)-[" + LARGE.get(i) + "]->(y) RETURN count(*)"))
            .toArray(String[]::new);
    String code = CompiledRepository.of(methods).generatedCode();
    assertThat(
            Stream.of(code.split("(?m)^package ", -1))
                .filter(file -> file.contains("StepTable"))
                .count())
        .isEqualTo(LARGE.size());
  }

  private static String modeOrSelector(Dice dice) {
    return dice.oneIn(2)
        ? dice.pick(MODES.subList(1, 4)) + " "
        : PathQueries.named(dice.pick(SELECTORS.subList(0, 4)), dice.pick(MODES));
  }

  private static String selecting(Dice dice, String selector, String mode) {
    Paths paths = dice.oneIn(2) ? Paths.bare(dice) : Paths.plain(dice);
    int steps = dice.between(1, 4);
    String path =
        selector.equals("ALL") && mode.equals("WALK") ? paths.finite(steps) : paths.draw(steps);
    return new PathQueries(dice).around(PathQueries.named(selector, mode) + path);
  }

  private static String large(Dice dice) {
    String path = dice.pick(LARGE);
    String body = dice.oneIn(2) ? path : modeOrSelector(dice) + path;
    return new PathQueries(dice).around("", body, path.contains("?u") ? List.of("u") : List.of());
  }
}
