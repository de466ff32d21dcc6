package dev.pathsmith.processor.explain.datalog;

import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Labels;
import java.util.ArrayList;
import java.util.List;

/** The ways in which the {@code edge} facts can give one step. */
final class EdgeFacts {
  private EdgeFacts() {}

  /** One conjunction for each label and direction; the step holds if any of them does. */
  static List<List<String>> ways(
      String edge, String from, String to, Labels labels, Direction direction, Program program) {
    List<List<String>> ways = new ArrayList<>();
    List<String> names = labels.names().stream().map(Program::constant).toList();
    List<String> admitted =
        !labels.negated() ? names : List.of(names.isEmpty() ? "_" : program.fresh("Label"));
    for (String label : admitted) {
      List<String> exclusions =
          labels.negated() ? names.stream().map(name -> label + " != " + name).toList() : List.of();
      if (direction != Direction.BACKWARD) {
        ways.add(Program.concat(List.of(Program.atom("edge", edge, from, label, to)), exclusions));
      }
      if (direction != Direction.FORWARD) {
        ways.add(Program.concat(List.of(Program.atom("edge", edge, to, label, from)), exclusions));
      }
    }
    return ways;
  }
}
