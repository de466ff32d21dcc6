package dev.pathsmith.processor.language;

import dev.pathsmith.processor.language.compare.Agreement;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.Paths;
import dev.pathsmith.processor.oracle.PlainEdge;
import dev.pathsmith.processor.oracle.PlainGraph;
import java.util.List;
import java.util.Random;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** ACYCLIC, SIMPLE and TRAIL on graphs that are dense enough for walks to mislead a search. */
@PropertyDefaults(
    tries = 1,
    shrinking = ShrinkingMode.OFF,
    afterFailure = AfterFailureMode.RANDOM_SEED)
class SimplePathPropertiesTest {
  private static final List<String> MODES = List.of("ACYCLIC ", "SIMPLE ", "TRAIL ");
  private static final List<String> TRACTABLE =
      List.of(
          "a+",
          "a*/b",
          "b/a*",
          "a/a/a*",
          "a/_*/b",
          "a{2,}/b?",
          "a*/b*",
          "a/b/a",
          "(a|^a)+",
          "a/@A/a*");
  private static final List<String> HARD =
      List.of(
          "a*/b/a*",
          "(a/a)+",
          "(a/b)*",
          "_*/b/_*",
          "a+/b+",
          "(a/a/a)*",
          "a*/^b/a*",
          "a*/@A/b/_*",
          "(a/^a)+",
          "a*/@B/a*");

  @Property(seed = "11")
  void tractableExpressions(@ForAll Random random) {
    Agreement.on(random, 25, Graphs::dense).check(8, dice -> query(dice, dice.pick(TRACTABLE)));
  }

  @Property(seed = "12")
  void hardExpressions(@ForAll Random random) {
    Agreement.on(random, 60, Graphs::dense).check(8, dice -> query(dice, dice.pick(HARD)));
  }

  @Property(seed = "13")
  void drawnExpressions(@ForAll Random random) {
    Agreement.on(random, 25, Graphs::dense)
        .check(10, dice -> query(dice, Paths.bare(dice).draw(dice.between(2, 5))));
  }

  /**
   * Algorithm C as printed marks v finished before its ancestor w meets a conflict, and so misses
   * x. Whether it does depends on the order of the neighbours, so the keys are dealt out anew.
   */
  @Property(seed = "14")
  void marksBeneathAConflictAreUndone(@ForAll Random random) {
    Agreement.on(random, 100, SimplePathPropertiesTest::trap)
        .check(
            dice ->
                MODES.stream()
                    .map(mode -> "MATCH (x)-[" + mode + "a*/b/a*]->(y) RETURN x, y")
                    .toList());
  }

  private static String query(Dice dice, String path) {
    String ends =
        dice.pick(
            "(x)#(y) RETURN x, y",
            "(x)#(y) RETURN x, y",
            "($s)#(y) RETURN y",
            "(x)#($t) RETURN x",
            "(x = $s)#($t) RETURN x");
    return "MATCH " + ends.replace("#", Paths.link(dice, dice.pick(MODES) + path));
  }

  private static PlainGraph trap(Dice dice) {
    PlainGraph graph = new PlainGraph();
    dice.several(8, 8, () -> dice.pick("s", "x", "w", "v")).forEach(graph::node);
    for (String edge : List.of("s-a-x", "x-b-w", "w-a-v", "v-a-w", "w-a-x", "s-b-v")) {
      String[] parts = edge.split("-", -1);
      graph.add(PlainEdge.fresh(graph.node(parts[0]), parts[1], graph.node(parts[2])));
    }
    return graph;
  }
}
