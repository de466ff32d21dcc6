package dev.pathsmith.processor.model;

import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A checked path expression. Inverses, and the link's lack of an arrow, are in its steps. */
public sealed interface Regex {
  /**
   * One edge, or with {@link Direction#STAY} a test of the node reached so far.
   *
   * @param labels the edge's labels; for a node, its one label or any
   * @param test what must hold of the link's edge, or of its node; a node's label is part of it
   * @param bindings the variables that it binds, or compares once they are bound
   */
  record Step(Direction direction, Labels labels, Term test, List<Binding> bindings, Span span)
      implements Regex {}

  /** One after the other. */
  record Sequence(List<Regex> parts) implements Regex {}

  /** Any one. */
  record Choice(List<Regex> options) implements Regex {}

  /** From {@code min} to {@code max} times; {@link Pattern#UNBOUNDED} for no upper bound. */
  record Repeat(Regex body, int min, int max) implements Regex {}

  /** A variable takes one of the values of {@code source}. */
  record Binding(Variable variable, Term source) {}

  /** The expression that matches the same paths from their other ends. */
  default Regex reversed() {
    if (this instanceof Step step) {
      return new Step(
          step.direction().reversed(), step.labels(), step.test(), step.bindings(), step.span());
    }
    if (this instanceof Repeat repeat) {
      return new Repeat(repeat.body().reversed(), repeat.min(), repeat.max());
    }
    List<Regex> inner = new ArrayList<>(children().stream().map(Regex::reversed).toList());
    if (this instanceof Choice) {
      return new Choice(List.copyOf(inner));
    }
    Collections.reverse(inner);
    return new Sequence(List.copyOf(inner));
  }

  /** The expressions directly inside it. */
  default List<Regex> children() {
    if (this instanceof Sequence sequence) {
      return sequence.parts();
    }
    if (this instanceof Choice choice) {
      return choice.options();
    }
    return this instanceof Repeat repeat ? List.of(repeat.body()) : List.of();
  }

  /** Its steps, from left to right. */
  default Stream<Step> steps() {
    return this instanceof Step step ? Stream.of(step) : children().stream().flatMap(Regex::steps);
  }

  /** Whether every match takes a step of this sort. */
  default boolean alwaysTakes(Predicate<Step> sort) {
    if (this instanceof Step step) {
      return sort.test(step);
    }
    if (this instanceof Choice) {
      return children().stream().allMatch(option -> option.alwaysTakes(sort));
    }
    return !(this instanceof Repeat repeat && repeat.min() == 0)
        && children().stream().anyMatch(part -> part.alwaysTakes(sort));
  }

  /** Whether every match passes a step that binds this variable. */
  default boolean alwaysPasses(Variable variable) {
    return alwaysTakes(
        step -> step.bindings().stream().anyMatch(b -> b.variable().equals(variable)));
  }

  /** Whether there is no bound on the length of a match. */
  default boolean isUnbounded() {
    if (this instanceof Repeat repeat && repeat.max() == Pattern.UNBOUNDED) {
      return steps().anyMatch(step -> step.direction() != Direction.STAY);
    }
    return children().stream().anyMatch(Regex::isUnbounded);
  }

  /** Its text, as a query would write it. A step that may go either way is marked {@code ~}. */
  default String print() {
    return RegexPrinter.print(this);
  }
}
