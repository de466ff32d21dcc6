package dev.pathsmith.processor.language.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws queries that match one path expression, with either end, both or neither given. */
public final class PathQueries {
  private final Dice dice;

  /** Creates one that draws with these dice. */
  public PathQueries(Dice dice) {
    this.dice = dice;
  }

  /** A link with this body between drawn ends, returning drawn columns. */
  public String around(String body) {
    return around("", body, List.of());
  }

  /** A path with one to three variables, which an earlier clause may have bound. */
  public String withVariables(String mode) {
    List<String> variables = dice.several(1, 3, () -> dice.pick("u", "u", "o", "l"));
    Paths paths = Paths.mixing(dice, () -> Paths.binding(dice, dice.pick(variables)));
    String path;
    do {
      path =
          dice.oneIn(3)
              ? "(" + paths.draw(dice.between(1, 2)) + ")+"
              : paths.draw(dice.between(2, 4));
    } while (!path.contains("?" + variables.get(0)));
    String earlier = dice.oneIn(4) ? binder(variables.get(0)) : "";
    if (earlier.contains(" o ") && dice.oneIn(2)) {
      path += dice.pick("/_(w <= ?o)*", "/@(v <> ?o)", "|a(w + 1 > ?o)");
    }
    String text = path;
    List<String> used = variables.stream().distinct().filter(v -> text.contains("?" + v)).toList();
    return around(earlier, mode + path, used);
  }

  /** The start of a link's body that names its path {@code p}. */
  public static String named(String selector, String mode) {
    return "p = " + selector + " " + mode + " ";
  }

  private String binder(String variable) {
    return switch (variable) {
      case "u" ->
          dice.pick("LET u = $c ", "UNWIND ['x', 'y'] AS u ", "MATCH ($s)-[_(t = ?u)]->() ");
      case "o" -> dice.pick("LET o = $k ", "UNWIND [1, 2.0] AS o ", "MATCH (r = $t) LET o = r.v ");
      default -> dice.pick("LET l = 'a' ", "UNWIND ['a', 'b', 'none'] AS l ");
    };
  }

  /** As {@link #around(String)}, after earlier clauses, for a body with these variables. */
  public String around(String earlier, String body, List<String> variables) {
    String from =
        dice.pick("(x)", "(x)", "(x)", "($s)", "($s)", "($s)", "(x = $s)", "('n0')", "(x:A)", "()");
    String to =
        dice.pick(
            "(y)", "(y)", "(y)", "(y)", "(y)", "($t)", "($t)", "(y = $t)", "(y:B)", "()", from);
    List<String> names = new ArrayList<>(variables);
    Stream.of("x", "y").filter(name -> (from + to).contains("(" + name)).forEach(names::add);
    String where = names.isEmpty() ? "" : dice.maybe(4, " WHERE " + condition(dice.pick(names)));
    String match = earlier + "MATCH " + from + Paths.link(dice, body) + to + where;
    return match
        + " RETURN "
        + (body.startsWith("p = ") ? pathColumns(body, names) : columns(names));
  }

  private String condition(String name) {
    return name
        + switch (name) {
          case "u" -> dice.pick(" = $c", " <> 'x'", " IN ['x', 'xy']");
          case "o" -> dice.pick(" = $k", " > 0", " IS NOT EMPTY");
          case "l" -> dice.pick(" = 'a'", " <> 'b'");
          default -> dice.pick(" IN $keys", " = $t", " <> $s", ".v = $k", ".t = 'x'", ".v > 0");
        };
  }

  private String columns(List<String> names) {
    List<String> columns = dice.oneIn(2) ? names : dice.some(names);
    if (columns.isEmpty()) {
      return "count(*) AS n";
    }
    return dice.maybe(4, "DISTINCT ") + String.join(", ", columns) + dice.maybe(8, " LIMIT $k");
  }

  /** A chosen path comes with all the variables, since those tell which choice it is. */
  private String pathColumns(String body, List<String> names) {
    List<String> columns = new ArrayList<>(names);
    if (dice.oneIn(4)) {
      columns = dice.some(names);
      columns.add("length(p) AS n");
    } else {
      columns.add("p");
      columns.add(dice.pick("length(p) AS n", "nodes(p) AS via", "edges(p) AS along"));
    }
    if (body.contains("CHEAPEST")) {
      columns.add("cost(p) AS c");
    }
    return String.join(", ", columns);
  }
}
