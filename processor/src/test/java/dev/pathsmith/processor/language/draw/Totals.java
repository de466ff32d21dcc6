package dev.pathsmith.processor.language.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws folds along all the paths of one link, and totals of them. */
public final class Totals {
  /**
   * The totals that need no path listed. {@code #} is a fold's value, and {@code @} one that is not
   * negative.
   */
  public static final List<String> UNLISTED =
      List.of(
          "count(*)",
          "sum(length(p))",
          "min(length(p))",
          "max(length(p))",
          "sum(sum(#))",
          "min(sum(#))",
          "max(sum(#))",
          "sum(product(#))",
          "min(product(@))",
          "max(product(@))",
          "min(min(#))",
          "min(max(#))",
          "max(min(#))",
          "max(max(#))",
          "max(sum(#) + y.v)",
          "min($k - length(p))",
          "max(size(nodes(p)))");

  private static final List<String> OTHERS =
      List.of(
          "avg(sum(#))",
          "sum(count(#))",
          "max(avg(#))",
          "sum(max(#))",
          "min(product(#))",
          "count(DISTINCT length(p))",
          "count(p)",
          "max(min(t ALONG p))");

  private final Dice dice;

  /** Creates one that draws with these dice. */
  public Totals(Dice dice) {
    this.dice = dice;
  }

  /** A query with one to three totals, mostly of those that need no path listed. */
  public String totals() {
    return totals(dice.several(1, 3, () -> dice.pick(dice.oneIn(10) ? OTHERS : UNLISTED)));
  }

  /** A query with these totals, grouped by the start, the end, both or neither. */
  public String totals(List<String> totals) {
    boolean binds = dice.oneIn(8);
    List<String> columns =
        new ArrayList<>(dice.some(binds ? List.of("x", "y", "u") : List.of("x", "y")));
    if (dice.oneIn(8)) {
      columns.add(dice.pick("x", "y") + ".v AS o");
    }
    String match = match(binds);
    Stream.of("e", "e2", "r")
        .filter(name -> match.matches(".*[(\\[]" + name + "[:)].*") && !dice.oneIn(3))
        .forEach(columns::add);
    // Groups by what comes before the link alone take a pass of their own, which is otherwise rare.
    if (columns.contains("e") && dice.oneIn(2)) {
      columns.retainAll(List.of("e"));
    }
    totals.forEach(total -> columns.add(filled(total) + " AS c" + columns.size()));
    return match + " RETURN " + String.join(", ", columns);
  }

  /** A query with totals whose link is in an OPTIONAL MATCH. */
  public String optionalTotals() {
    String query = totals();
    int link = query.lastIndexOf("MATCH ");
    return query.substring(0, link)
        + dice.pick("MATCH (x) ", "MATCH (y:B) ", "")
        + "OPTIONAL "
        + query.substring(link);
  }

  /** A query with a row for each path, whose folds may read the edge before. */
  public String folds() {
    String value =
        dice.pick(
            "km - previous(km) ALONG p",
            "coalesce(previous(w), 5) ALONG p",
            "previous(w) * km ALONG p",
            "#");
    String fold =
        filled(dice.pick("count", "sum", "product", "min", "max", "avg") + "(" + value + ")");
    return match(false)
        + dice.pick(
                " RETURN p, # AS c",
                " FILTER # > 1 RETURN x, y, length(p) AS n",
                " RETURN y, max(#) AS c")
            .replace("#", fold);
  }

  private String match(boolean binds) {
    String selector = dice.pick("ALL", "ALL", "ALL SHORTEST");
    String mode = dice.pick("WALK", "TRAIL", "ACYCLIC", "ACYCLIC", "SIMPLE");
    boolean finite = selector.equals("ALL") && mode.equals("WALK");
    String repeat = finite ? dice.pick("{1,3}", "{0,2}") : dice.pick("+", "+", "*");
    Paths paths = Paths.bare(dice);
    String path =
        binds
            ? "_(t = ?u)" + repeat
            : dice.oneIn(2)
                ? dice.pick("a", "_", "(a|b)", "(a|_(w > 0))") + repeat
                : finite ? paths.finite(dice.between(2, 3)) : paths.draw(dice.between(2, 3));
    String body = PathQueries.named(selector, mode) + path;
    return dice.maybe(
            3,
            dice.pick(
                "MATCH (x)-[e:b]->() ",
                "MATCH (r)-[e:_]->(x) ",
                "MATCH (r:A), (x) ",
                "UNWIND [1, 2] AS o1 ",
                "MATCH (y)<-[:b]-(q) "))
        + "MATCH "
        + dice.pick("(x)", "(x)", "(x = $s)", "(x:A)")
        + (dice.oneIn(2) ? "-[" + body + "]->" : Paths.link(dice, body))
        + dice.pick("(y)", "(y)", "(y)", "(y = $t)", "(y:B)")
        + dice.maybe(
            6,
            dice.pick(
                ", (y)-[e2:_]->()",
                ", (r)-[:a]->(x)",
                ", (x)-[:_]-(y)",
                ", { (y)-[:b]->(h) } [0..1]"))
        + dice.maybe(
            3,
            " WHERE "
                + dice.pick(
                    "x.v > 0",
                    "y.v <> $k",
                    "x IN $keys AND y.t <> 'y'",
                    "x <> y",
                    "x = y",
                    "x.v <= y.v",
                    "NOT EXISTS { (y)-[:a]->() }"));
  }

  private String filled(String total) {
    String along =
        dice.pick("km ALONG p", "w ALONG p", "v ALONG nodes(p)", "coalesce(w, $k) + 1 ALONG p");
    return total
        .replace("@", along)
        .replace("#", dice.oneIn(3) ? along.replace(" ALONG", " - 2 ALONG") : along);
  }
}
