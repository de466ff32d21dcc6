package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a pattern can start: keys first, then indexed properties, then labels and edges. */
final class Starts {
  private static final int MOST_ALTERNATIVES = 3;

  private final Progress progress;
  private final Searches searches;

  /** A way to bind a variable, and the condition that it settles, if any. */
  record Start(Variable variable, Source source, @Nullable Constraint settles) {}

  Starts(Progress progress, Searches searches) {
    this.progress = progress;
    this.searches = searches;
  }

  /** The nodes whose keys are known. */
  Stream<Start> byKey() {
    return equalities(
        (variable, side) ->
            variable.type().isOne(Kind.NODE) && Terms.isRef(withoutKey(side), variable),
        (side, values) -> new Source.Keys(values));
  }

  /** A node equals its key, so {@code key(x)} is as good as {@code x}. */
  private static Term withoutKey(Term side) {
    return (side instanceof Term.Call call && call.operator() == Operator.KEY)
        ? call.argument(0)
        : side;
  }

  /** The best starts that remain. Only the graph can tell which of several is smallest. */
  List<Start> best() {
    List<Start> keyed = byKey().limit(1).toList();
    if (!keyed.isEmpty()) {
      return keyed;
    }
    List<Variable> open = openVariables();
    List<Start> indexed = byProperty().filter(start -> open.contains(start.variable())).toList();
    List<Start> labelled = byLabel().filter(start -> open.contains(start.variable())).toList();
    List<Variable> nodes =
        open.stream().filter(variable -> variable.type().isOne(Kind.NODE)).toList();
    List<Start> counted = new ArrayList<>(labelled);
    Set<String> edgeLabels = new HashSet<>();
    for (Variable node : nodes) {
      withEdge(node)
          .filter(source -> edgeLabels.add(((Source.WithEdge) source).label()))
          .ifPresent(source -> counted.add(new Start(node, source, null)));
    }
    List<Start> best = !indexed.isEmpty() ? indexed : counted;
    return best.isEmpty()
        ? nodes.stream().limit(1).map(node -> new Start(node, new Source.All(), null)).toList()
        : best.stream().limit(MOST_ALTERNATIVES).toList();
  }

  /** The free variables, kept ones first, up to the first LET or UNWIND that later ones may use. */
  private List<Variable> openVariables() {
    Set<Variable> open = new LinkedHashSet<>();
    for (Constraint constraint : progress.remaining) {
      if (constraint instanceof Constraint.Define && !open.isEmpty()) {
        break;
      }
      constraint.offers().stream()
          .filter(v -> v.type().isId() && progress.isFree(v))
          .forEach(open::add);
    }
    return open.stream()
        .sorted(
            Comparator.comparing(this::endsOneWayLink)
                .thenComparing(v -> !progress.demand.kept().contains(v)))
        .toList();
  }

  private boolean endsOneWayLink(Variable node) {
    return progress
        .all(Constraint.Link.class)
        .anyMatch(link -> link.to().equals(node) && !searches.isReversible(link));
  }

  private Stream<Start> byProperty() {
    return equalities(
        (variable, side) ->
            side instanceof Term.Property property && Terms.isRef(property.owner(), variable),
        (side, values) -> new Source.Indexed((Term.Property) side, values));
  }

  private Stream<Start> byLabel() {
    return progress
        .all(Constraint.Condition.class)
        .flatMap(
            condition ->
                condition.term() instanceof Term.Call call
                        && call.operator() == Operator.HAS_LABEL
                        && call.argument(0) instanceof Term.Ref node
                    ? Stream.of(
                        new Start(
                            node.variable(),
                            new Source.Labelled(Terms.text(call.argument(1))),
                            condition))
                    : Stream.empty());
  }

  private Optional<Source> withEdge(Variable node) {
    for (Constraint constraint : progress.remaining) {
      if (constraint instanceof Constraint.Hop hop
          && (hop.from().equals(node) || hop.to().equals(node))
          && !hop.undirected()
          && hop.labels().names().size() == 1) {
        return Optional.of(
            new Source.WithEdge(hop.labels().names().get(0), hop.from().equals(node)));
      }
      if (constraint instanceof Constraint.Link link
          && (link.from().equals(node)
              || (link.to().equals(node) && searches.isReversible(link)))) {
        return searches.firstEdge(link, !link.from().equals(node));
      }
    }
    return Optional.empty();
  }

  private Stream<Start> equalities(
      BiPredicate<Variable, Term> isSide, BiFunction<Term, Term, Source> source) {
    List<Start> starts = new ArrayList<>();
    for (Constraint.Condition condition : progress.all(Constraint.Condition.class).toList()) {
      if (!(condition.term() instanceof Term.Call call) || call.operator() != Operator.EQUAL) {
        continue;
      }
      for (int i = 0; i < 2; i++) {
        Term side = call.argument(i);
        Term values = call.argument(1 - i);
        for (Variable variable : Terms.reads(side)) {
          if (variable.type().isId()
              && isSide.test(variable, side)
              && progress.isFree(variable)
              && progress.bound.containsAll(Terms.reads(values))
              && (Terms.reads(values).isEmpty()
                  || !Terms.canFail(values)
                  || isLastHope(condition))) {
            starts.add(new Start(variable, source.apply(side, values), condition));
          }
        }
      }
    }
    return starts.stream();
  }

  /** A value that can fail is computed only once nothing bound is waiting to be narrowed. */
  private boolean isLastHope(Constraint condition) {
    return progress.remaining.stream()
        .takeWhile(other -> !other.equals(condition))
        .allMatch(other -> Collections.disjoint(other.variables(), progress.bound));
  }
}
