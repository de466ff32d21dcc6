package dev.pathsmith.processor.language.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws one counted edge, node or box, which hangs on the uncounted nodes of a pattern. */
record Counts(Dice dice, Patterns patterns, Scope scope, List<String> conditions) {
  String draw(List<String> anchors) {
    String from = dice.pick(anchors);
    String to = dice.pick(anchors);
    return switch (dice.between(0, 4)) {
      case 0 -> "(" + from + ")" + edge(true, count(true)) + "(" + to + ")";
      case 1, 2 -> node(from, to);
      default -> box(from);
    };
  }

  private String node(String from, String to) {
    String name = dice.oneIn(4) ? "" : group("h");
    String first =
        dice.oneIn(2)
            ? patterns.plainLink()
            : edge(dice.oneIn(2), dice.oneIn(3) ? count(false) : "");
    String chain =
        "(" + from + ")" + first + "(" + name + patterns.description() + count(true) + ")";
    if (dice.oneIn(3)) {
      chain +=
          (dice.oneIn(2) ? patterns.plainLink() : edge(dice.oneIn(2), count(true)))
              + "("
              + to
              + ")";
    }
    return chain;
  }

  private String edge(boolean named, String count) {
    return Paths.link(dice, patterns.edge(named ? group("g") : "") + count);
  }

  private String group(String letter) {
    String name = patterns.name(letter);
    if (dice.oneIn(3)) {
      conditions.add(scope.inner().withoutCounters().about(name));
    }
    return declare(name);
  }

  private String declare(String group) {
    if (dice.oneIn(6)) {
      conditions.add(scope.overGroup(group) + scope.comparison() + dice.pick("1", "2", "$k"));
    }
    scope.groups.add(group);
    return group;
  }

  private String box(String from) {
    String own = dice.oneIn(5) ? "" : patterns.name("h");
    String edge = dice.oneIn(5) ? patterns.name("g") : "";
    List<String> branches = dice.several(1, dice.oneIn(3) ? 2 : 1, () -> branch(from, own, edge));
    Stream.of(own, edge).filter(name -> !name.isEmpty()).forEach(this::declare);
    return "{ " + String.join(" UNION ", branches) + " }" + count(true);
  }

  private String branch(String from, String own, String edge) {
    Scope inside = scope.inner().withoutCounters();
    String link = edge.isEmpty() ? patterns.plainLink() : Paths.link(dice, patterns.edge(edge));
    String end = own.isEmpty() && dice.oneIn(2) ? inside.node() : own + patterns.description();
    String text = "(" + from + ")" + link + "(" + end + ")";
    List<String> where = new ArrayList<>();
    if (!own.isEmpty()) {
      text += dice.maybe(4, patterns.plainLink() + "(" + dice.maybe(2, inside.node()) + ")");
      inside.nodes.add(own);
      if (dice.oneIn(3)) {
        text += ", " + new Counts(dice, patterns, inside, where).draw(List.of(own));
        scope.groups.addAll(inside.groups);
      }
    }
    if (dice.oneIn(3)) {
      where.add(own.isEmpty() || dice.oneIn(3) ? inside.condition() : inside.about(own));
    }
    return text + (where.isEmpty() ? "" : " WHERE " + String.join(" AND ", where));
  }

  private String count(boolean mayBeZero) {
    String range =
        mayBeZero && dice.oneIn(2)
            ? dice.pick("0", "0..", "0..", "0..1", "0..2")
            : dice.pick("1..", "1..", "1..", "2..", "1", "1..2", "2..3");
    if (dice.oneIn(2)) {
      return " [" + range + "]";
    }
    String counter = patterns.name("n");
    scope.numbers.add(counter);
    return " [" + counter + " := " + range + "]";
  }
}
