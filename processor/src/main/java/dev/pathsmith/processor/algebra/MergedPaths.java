package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rewrites the aggregates over a link's paths as aggregates over one row for each pair of ends,
 * which holds the totals of the paths between them.
 */
final class MergedPaths {
  private final Variable path;
  private final Map<Object, PathTotal> totals = new LinkedHashMap<>();

  MergedPaths(Variable path) {
    this.path = path;
  }

  /** The totals that the aggregates so far read. */
  List<PathTotal> totals() {
    return List.copyOf(totals.values());
  }

  /** An aggregate with the same result, if there is one. */
  Optional<Aggregation> rewrite(Aggregation old) {
    Term argument = old.argument();
    Optional<Term> merged;
    if (old.countsRows()) {
      merged = Optional.of(paths());
    } else if (!readsPath(argument) && old.ignoresRepeats()) {
      return Optional.of(old);
    } else if (old.fold() == Aggregation.Fold.MIN || old.fold() == Aggregation.Fold.MAX) {
      return extreme(old.fold(), argument)
          .map(each -> new Aggregation(old.fold(), false, each, old.type()));
    } else if (old.fold() == Aggregation.Fold.COUNT && !readsPath(argument)) {
      merged = Optional.of(weighed(Builtin.SIZE.call(List.of(argument), Type.WHOLE), paths()));
    } else {
      merged =
          old.fold() == Aggregation.Fold.SUM && !old.distinct() ? sum(argument) : Optional.empty();
    }
    return merged.map(each -> new Aggregation(Aggregation.Fold.SUM, false, each, old.type()));
  }

  /** The sum of a term over the paths. A factor that is the same for all of them stays outside. */
  private Optional<Term> sum(Term term) {
    if (!readsPath(term)) {
      return Optional.of(weighed(term, paths()));
    }
    if (term instanceof Term.Call call
        && (call.operator() == Operator.MULTIPLY || call.operator() == Operator.WEIGHED)) {
      for (int i = 0; i < 2; i++) {
        Term factor = call.argument(i);
        if (!readsPath(factor)) {
          // A product of several values is an error, as a sum of them is not.
          Term one =
              call.operator() == Operator.WEIGHED || factor.type().isSingle()
                  ? factor
                  : Terms.call(
                      Operator.MULTIPLY,
                      factor.type().with(Type.Arity.MAYBE),
                      factor,
                      Terms.literal(1L));
          return sum(call.argument(1 - i)).map(each -> weighed(one, each));
        }
      }
    }
    return total(Aggregation.Fold.SUM, term);
  }

  /** The longest {@code Duration} is that of the most seconds. */
  private Optional<Term> extreme(Aggregation.Fold aggregate, Term term) {
    List<Term> seconds = Terms.argumentsOf(Operator.DURATION, term);
    return seconds.isEmpty()
        ? total(aggregate, term)
        : total(aggregate, seconds.get(0))
            .map(each -> Terms.call(Operator.DURATION, term.type(), each));
  }

  private Optional<Term> total(Aggregation.Fold aggregate, Term term) {
    return PathTotal.of(aggregate, term, path)
        .map(
            total ->
                totals.computeIfAbsent(List.of(aggregate, term), unused -> total).variable().ref());
  }

  private Term paths() {
    return totals.computeIfAbsent(path, unused -> PathTotal.count()).variable().ref();
  }

  private boolean readsPath(Term term) {
    return Terms.reads(term).contains(path);
  }

  private static Term weighed(Term values, Term total) {
    return Terms.call(Operator.WEIGHED, Type.of(Type.Kind.NUMBER, Type.Arity.MAYBE), values, total);
  }
}
