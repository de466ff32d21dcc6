package dev.pathsmith.processor.language.draw;

import java.util.ArrayList;
import java.util.List;

/** Draws the clauses of one part of a query. */
final class Clauses {
  private final Dice dice;
  private final Patterns patterns;
  private final boolean building;

  Clauses(Dice dice, Patterns patterns, boolean building) {
    this.dice = dice;
    this.patterns = patterns;
    this.building = building;
  }

  String match(Scope scope, int mostLinks, int counted) {
    boolean anew = scope.nodes.isEmpty() || dice.oneIn(6);
    return match(scope, anew ? patterns.name("x") : scope.node(), mostLinks, counted);
  }

  /** So many clauses of any kind, each after a space. */
  String more(Scope scope, int clauses) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < clauses; i++) {
      text.append(' ').append(next(scope));
    }
    return text.toString();
  }

  /**
   * A chain for BUILD, CONSTRUCT, INSERT or MERGE. Its node variables are added to {@code named}.
   */
  String chain(Scope scope, boolean freshNodes, List<String> named) {
    String from = scope.node();
    List<String> groups = scope.groups.stream().filter(group -> !Scope.isEdge(group)).toList();
    String to = groups.isEmpty() || dice.oneIn(2) ? scope.node() : dice.pick(groups);
    named.add(from);
    if (dice.oneIn(4)) {
      to = dice.pick("'hub'", "'n0':B", "$t", "'hub':A {v: 1}");
    } else if (freshNodes && dice.oneIn(4)) {
      to = dice.pick("", ":A", ":B {v: " + scope.number() + "}");
    } else {
      named.add(to);
    }
    String props =
        dice.maybe(2, dice.pick(" {w: " + scope.number() + "}", " {t: " + scope.tags() + "}"));
    String body = ":" + dice.pick("a", "b", "c") + props;
    return "("
        + from
        + dice.maybe(6, ":A")
        + ")"
        + (dice.oneIn(3) ? "<-[" + body + "]-" : "-[" + body + "]->")
        + "("
        + to
        + ")";
  }

  private String match(Scope scope, String start, int mostLinks, int counted) {
    int links = dice.between(counted > 0 ? 0 : 1, mostLinks);
    return "MATCH "
        + dice.maybe(8, "DIFFERENT NODES ")
        + patterns.draw(scope, start, links, counted);
  }

  private String next(Scope scope) {
    return switch (dice.between(0, building ? 9 : 6)) {
      case 0, 1 -> match(scope, 1, dice.oneIn(4) ? 1 : 0);
      case 2 -> let(scope);
      case 3 ->
          "FILTER "
              + (dice.oneIn(2) ? scope.condition() : aggregate(scope) + scope.comparison() + "2");
      case 4 -> unwind(scope);
      case 5, 6 -> "JOIN { " + (dice.oneIn(2) ? block(scope) : union(scope)) + " }";
      default -> build(scope) + " " + match(scope, 1, 0);
    };
  }

  private String let(Scope scope) {
    String value = dice.oneIn(2) ? scope.number() : aggregate(scope);
    if (!scope.numbers.isEmpty() && dice.oneIn(4)) {
      return "LET " + dice.pick(scope.numbers) + " = " + value;
    }
    return "LET " + declare(scope.numbers, "o") + " = " + value;
  }

  private String aggregate(Scope scope) {
    if (!scope.groups.isEmpty() && dice.oneIn(2)) {
      return scope.overGroup(dice.pick(scope.groups));
    }
    String open = scope.openAggregate();
    String by = " BY " + String.join(", ", dice.several(1, 2, scope::element));
    return open + (dice.oneIn(3) ? "" : by) + ")";
  }

  private String unwind(Scope scope) {
    if (!scope.groups.isEmpty() && !dice.oneIn(4)) {
      String group = dice.pick(scope.groups);
      String member = Scope.isEdge(group) ? declare(scope.edges, "e") : declare(scope.nodes, "x");
      return "UNWIND " + group + " AS " + member;
    }
    return dice.oneIn(2)
        ? "UNWIND " + scope.tags() + " AS " + declare(scope.strings, "u")
        : "UNWIND [1, $k, " + scope.number() + "] AS " + declare(scope.numbers, "o");
  }

  private String block(Scope scope) {
    Scope inside = new Scope(dice);
    String text =
        match(inside, scope.node(), 1, dice.oneIn(4) ? 1 : 0) + more(inside, dice.between(0, 1));
    scope.addAll(inside);
    return text;
  }

  private String union(Scope scope) {
    String from = scope.node();
    String to = dice.oneIn(4) ? scope.node() : declare(scope.nodes, "x");
    String group = patterns.name("h");
    List<String> branches = new ArrayList<>();
    for (int i = dice.between(2, 3); i > 0; i--) {
      String branch = "MATCH (" + from + ")" + patterns.plainLink() + "(" + to + ")";
      if (dice.oneIn(4)) {
        branch += patterns.plainLink() + "(" + group + dice.pick(" [1..])", " [0..1])");
        scope.groups.remove(group);
        scope.groups.add(group);
      } else if (building && dice.oneIn(3)) {
        branch += " BUILD (" + to + ")-[:" + dice.pick("a", "b") + "]->(" + from + ")";
      }
      branches.add(branch);
    }
    return String.join(" UNION ", branches);
  }

  private String build(Scope scope) {
    List<String> named = new ArrayList<>();
    List<String> chains = dice.several(1, 2, () -> chain(scope, true, named));
    scope.keepOnly(named);
    return "BUILD " + String.join(", ", chains);
  }

  private String declare(List<String> kind, String letter) {
    String name = patterns.name(letter);
    kind.add(name);
    return name;
  }
}
