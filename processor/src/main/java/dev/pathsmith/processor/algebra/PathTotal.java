package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate, over all the paths between two nodes, of a fold along each. The number of paths is
 * the sum of products of nothing.
 *
 * @param variable holds it, as a number that may outgrow a {@code long}
 * @param member what the value calls each edge or node; null if nothing is folded
 */
public record PathTotal(
    Variable variable,
    Aggregation.Fold aggregate,
    Aggregation.Fold fold,
    @Nullable Variable member,
    Term value) {
  /** The number of paths. */
  static PathTotal count() {
    return new PathTotal(
        Variable.hidden("paths", Type.of(Type.Kind.NUMBER, Type.Arity.MAYBE)),
        Aggregation.Fold.SUM,
        Aggregation.Fold.PRODUCT,
        null,
        Terms.literal(1L));
  }

  /**
   * The total that an aggregate of a term is, if that folds along this path in a way that lets
   * paths be merged.
   */
  static Optional<PathTotal> of(Aggregation.Fold aggregate, Term term, Variable path) {
    Variable variable =
        Variable.hidden(
            aggregate.name().toLowerCase(Locale.ROOT) + "(" + TermPrinter.print(term) + ")",
            term.type().with(Type.Arity.MAYBE));
    if (Terms.argumentsOf(Operator.LENGTH, term).stream()
        .anyMatch(each -> Terms.isRef(each, path))) {
      return Optional.of(
          new PathTotal(
              variable, aggregate, Aggregation.Fold.SUM, Subject.EDGE, Terms.literal(1L)));
    }
    if (!(term instanceof Term.Along along) || !Terms.isRef(along.path(), path)) {
      return Optional.empty();
    }
    Term value = along.aggregation().argument();
    Aggregation.Fold fold = along.aggregation().fold();
    boolean merges =
        switch (fold) {
          case COUNT, SUM, PRODUCT -> true;
          case MIN, MAX -> aggregate != Aggregation.Fold.SUM;
          case AVG, COLLECT -> false;
        };
    if (!merges || Previous.isIn(value) || Terms.reads(value).contains(path)) {
      return Optional.empty();
    }
    return Optional.of(
        fold == Aggregation.Fold.COUNT
            ? new PathTotal(
                variable,
                aggregate,
                Aggregation.Fold.SUM,
                along.member(),
                Builtin.SIZE.call(List.of(value), Type.WHOLE))
            : new PathTotal(variable, aggregate, fold, along.member(), value));
  }

  /** The same total, held in another variable. */
  PathTotal inNewVariable() {
    return new PathTotal(
        Variable.hidden(variable.name(), variable.type()), aggregate, fold, member, value);
  }

  /** The variables around it that it reads. */
  public Set<Variable> requires() {
    Set<Variable> read = Terms.reads(value);
    read.remove(member);
    return read;
  }
}
