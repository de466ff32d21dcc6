package dev.pathsmith.processor.language.draw;

import java.util.List;

/** Draws paths whose tests read the edge before. */
public final class PreviousPaths {
  private final Dice dice;
  private final String early;
  private final String late;

  /** Creates one for the times of {@link Graphs#timetable}. */
  public PreviousPaths(Dice dice) {
    this(dice, "dep", "arr");
  }

  /** Creates one for two numbers on edges. Only the first may have several values. */
  PreviousPaths(Dice dice, String early, String late) {
    this.dice = dice;
    this.early = early;
    this.late = late;
  }

  /**
   * A query with one such link. The selector is empty for an unnamed path, or CHEAPEST for any
   * cost.
   */
  public String query(String selector, String mode) {
    // There are too many trails and walks through a hub for the oracle to list the long ones.
    boolean bounded = mode.equals("TRAIL") || (selector.equals("ALL") && mode.equals("WALK"));
    String path =
        path(
            bounded && (mode.equals("WALK") || !dice.oneIn(4))
                ? List.of("{1,2}", "{2}", "{0,2}")
                : List.of("+", "+", "+", "*", "{2,}", "{1,3}"));
    String start =
        selector.isEmpty()
            ? mode + " "
            : PathQueries.named(selector.replace("CHEAPEST", "CHEAPEST(" + cost() + ")"), mode);
    return new PathQueries(dice)
        .around("", start + path, path.contains("?u") ? List.of("u") : List.of());
  }

  /**
   * A query for the earliest arrival, which reads the path or only its cost. No cost is negative.
   */
  public String earliestArrival() {
    String onTime =
        dice.pick(
            "dep >= coalesce(previous(arr), $k)",
            "dep >= $k, dep >= previous(arr) + 1",
            "dep >= $k AND previous(arr) < `dep`",
            "dep >= coalesce(previous(arr) + 1, $k)",
            "dep >= $k, dep >= previous(arr), dep <= previous(arr) + 4",
            "dep >= $k, dep >= previous(arr), dep <= previous(arr) + 1",
            "dep >= $k, dep = previous(arr)");
    String step =
        "(" + onTime + dice.maybe(3, dice.pick(", t <> 'y'", ", km > 0", ", arr < 10")) + ")";
    String path =
        dice.pick(
                "a#+",
                "a#+",
                "a#*",
                "!c#+",
                "(a#|b#)+",
                "a#{1,3}",
                "a#+/b#?",
                "(a#/@(v <> 0))+",
                "(a#|^b#){2,}")
            .replace("#", step);
    String link =
        "-[p = CHEAPEST(arr - coalesce(previous(arr), $k)) "
            + dice.maybe(8, "ACYCLIC ")
            + path
            + "]->";
    return "MATCH "
        + dice.pick("(x = $s)", "(x = $s)", "(x)")
        + link
        + dice.pick("(y)", "(y)", "(y = $t)")
        + " RETURN x, y, cost(p) AS c"
        + dice.pick(
            "",
            "",
            ", p",
            ", length(p) AS n",
            ", sum(arr - coalesce(previous(arr), $k) ALONG p) AS c2");
  }

  /** A path in which an edge can come before each test, as a rule needs. */
  String inRule() {
    return dice.oneIn(2) ? step() + dice.pick("+", "{1,2}") : dice.pick("a/", "_/", "^b/") + step();
  }

  private String path(List<String> repeats) {
    String repeat = dice.pick(repeats);
    return switch (dice.between(0, 11)) {
      case 0 -> "(" + step() + "|" + step() + ")" + repeat;
      case 1 -> dice.pick("a/", "b?/", "^a/", "@A/") + step() + repeat;
      case 2 -> step() + repeat + "/" + dice.pick(step(), step() + "?", "b", nodeTest());
      case 3 -> "(" + dice.pick("a", step()) + "/" + nodeTest() + ")" + repeat;
      case 4 -> "(" + nodeTest() + "/" + dice.pick("a", step()) + ")" + repeat;
      case 5 -> "a(t = ?u, " + test() + ")" + repeat;
      default -> step() + repeat;
    };
  }

  private String step() {
    String other =
        dice.maybe(4, dice.pick(", ", " AND ") + dice.pick("w <> 1", "t <> 'y'", "km > 0", test()));
    return dice.pick("a", "a", "a", "a", "_", "!c", "^a") + "(" + test() + other + ")";
  }

  private String nodeTest() {
    return "@("
        + dice.pick(
            "v <= previous(w)",
            "t <> previous(t)",
            "previous(km) > 0",
            "v <> coalesce(previous(w), 2)",
            "v + previous(km) < 5")
        + ")";
  }

  private String test() {
    return dice.pick(
            "# >= previous(@)",
            "# > previous(@)",
            "# >= previous(@) + $k",
            "previous(@) + 1 <= `#`",
            "# >= coalesce(previous(@), $k)",
            "# >= previous(@) AND # <= previous(@) + 3",
            "# = previous(@)",
            "# > previous(#)",
            "# <= previous(#)",
            "@ < previous(#)",
            "@ > previous(@)",
            "@ - previous(@) >= 2",
            "@ - km < previous(@) - 1",
            "NOT # < previous(@)",
            "(# > previous(@) OR t = $c)",
            "coalesce(w, 1) > previous(w)",
            "w >= coalesce(previous(w), 1)",
            "w = previous(w)",
            "w <> previous(w)",
            "previous(w) IS EMPTY",
            "t = previous(t)",
            "t > previous(t)",
            "m = previous(m)")
        .replace("#", early)
        .replace("@", late);
  }

  private String cost() {
    return dice.pick(
        "km",
        "km + coalesce(previous(w), 2)",
        "abs(km - coalesce(previous(km), $k))",
        "CASE WHEN t = previous(t) THEN 0 ELSE km + 1 END");
  }
}
