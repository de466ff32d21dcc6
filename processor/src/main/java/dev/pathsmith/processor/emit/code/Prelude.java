package dev.pathsmith.processor.emit.code;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The assignments and tests at the start of a stream's block, which a resumed stream passes over.
 * In a method of their own, they are passed over by one test and not by one each.
 *
 * @param steps those statements, ending with a stop where all the tests have passed
 * @param rest what runs then, and also when the stream is resumed
 */
record Prelude(List<Statement> steps, List<Statement> rest) {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^(\\w+) = ");

  /** That of a block. */
  static Prelude of(List<Statement> block) {
    Statement first = block.isEmpty() ? null : block.get(0);
    if (first instanceof Statement.UnlessResuming fresh
        && fresh.body().stream().allMatch(Statement.Text.class::isInstance)) {
      Prelude after = of(block.subList(1, block.size()));
      return new Prelude(
          Stream.concat(fresh.body().stream(), after.steps.stream()).toList(), after.rest);
    }
    if (block.size() == 1 && first instanceof Statement.If test && test.orResuming()) {
      Prelude inside = of(test.body());
      return new Prelude(
          List.of(Statement.If.of(test.condition().code(), false, inside.steps)), inside.rest);
    }
    return new Prelude(List.of(new Statement.Stop()), block);
  }

  boolean isEmpty() {
    return steps.get(0) instanceof Statement.Stop;
  }

  /** Whether it may turn a row down. */
  boolean tests() {
    return steps.get(steps.size() - 1) instanceof Statement.If;
  }

  /** The first field that it assigns, to name its method by. */
  String subject() {
    Matcher field =
        ASSIGNMENT.matcher(
            steps.get(0) instanceof Statement.Text text ? Code.text(text.code()) : "");
    return field.find() ? field.group(1) : "match";
  }
}
