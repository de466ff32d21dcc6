package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Rewrites the aggregates over a link's paths as aggregates over one row for each pair of ends,
 * which holds the totals of the paths between them.
 */
final class MergedPaths {
  private static final Set<Operator> KEEP_ORDER =
      EnumSet.of(Operator.ADD, Operator.SUBTRACT, Operator.DURATION);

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
      merged = Optional.of(rows());
    } else if (old.fold() == Aggregation.Fold.COUNT
        && !old.distinct()
        && Terms.isRef(argument, path)) {
      merged = Optional.of(paths());
    } else if (!readsPath(argument) && old.ignoresRepeats()) {
      return Optional.of(old);
    } else if (old.fold() == Aggregation.Fold.MIN || old.fold() == Aggregation.Fold.MAX) {
      return extreme(old.fold(), argument)
          .map(each -> new Aggregation(old.fold(), false, each, old.type()));
    } else if (old.fold() == Aggregation.Fold.COUNT && !readsPath(argument)) {
      merged = Optional.of(weighed(Builtin.SIZE.call(List.of(argument), Type.WHOLE), rows()));
    } else {
      merged =
          old.fold() == Aggregation.Fold.SUM && !old.distinct() ? sum(argument) : Optional.empty();
    }
    return merged.map(each -> new Aggregation(Aggregation.Fold.SUM, false, each, old.type()));
  }

  /** The sum of a term over the paths. A factor that is the same for all of them stays outside. */
  private Optional<Term> sum(Term term) {
    if (!readsPath(term)) {
      return Optional.of(weighed(term, rows()));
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

  /**
   * The extreme of a term over the paths. What keeps the order, or turns it round, stays outside:
   * an amount that is the same for all of them, and the making of a {@code Duration}.
   */
  private Optional<Term> extreme(Aggregation.Fold aggregate, Term term) {
    if (term instanceof Term.Apply size && size.function() == Builtin.SIZE) {
      return lengthFor(size.arguments().get(0)).flatMap(length -> extreme(aggregate, length));
    }
    if (!(term instanceof Term.Call call) || !KEEP_ORDER.contains(call.operator())) {
      return total(aggregate, term);
    }
    List<Term> varying = call.arguments().stream().filter(this::readsPath).toList();
    Type type = varying.get(0).type();
    // Adding months to times can change their order.
    if (varying.size() > 1 || !(type.isNumber() || type.isDuration())) {
      return Optional.empty();
    }
    int at = call.arguments().indexOf(varying.get(0));
    boolean turns = call.operator() == Operator.SUBTRACT && at == 1;
    Aggregation.Fold opposite =
        aggregate == Aggregation.Fold.MIN ? Aggregation.Fold.MAX : Aggregation.Fold.MIN;
    return extreme(turns ? opposite : aggregate, varying.get(0))
        .map(
            inner -> {
              List<Term> arguments = new ArrayList<>(call.arguments());
              arguments.set(
                  at,
                  inner instanceof Term.Ref
                      ? Terms.call(Operator.BOUNDED, inner.type(), inner)
                      : inner);
              return new Term.Call(call.operator(), arguments, call.type().with(Type.Arity.MAYBE));
            });
  }

  /** The number of the path's edges or nodes, by its length. A missing path has neither. */
  private Optional<Term> lengthFor(Term sequence) {
    if (!(sequence instanceof Term.Call call)
        || !EnumSet.of(Operator.EDGES, Operator.NODES).contains(call.operator())
        || !Terms.isRef(call.argument(0), path)
        || mayBeMissing()) {
      return Optional.empty();
    }
    Term length = Terms.call(Operator.LENGTH, Type.WHOLE, path.ref());
    return Optional.of(
        call.operator() == Operator.EDGES
            ? length
            : Terms.call(Operator.ADD, Type.WHOLE, length, Terms.literal(1L)));
  }

  private Optional<Term> total(Aggregation.Fold aggregate, Term term) {
    return PathTotal.of(aggregate, term, path)
        .map(
            total ->
                totals.computeIfAbsent(List.of(aggregate, term), unused -> total).variable().ref());
  }

  /** A row without a path is still one row. */
  private Term rows() {
    return mayBeMissing()
        ? Terms.call(Operator.COALESCE, paths().type(), paths(), Terms.literal(1L))
        : paths();
  }

  private boolean mayBeMissing() {
    return !path.type().isOne(Type.Kind.PATH);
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
