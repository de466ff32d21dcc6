package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Substitution;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reads the rows of a pattern, up to an aggregate, once that reads totals in place of a link's
 * paths.
 *
 * @param others the pattern's other constraints
 * @param columns what is computed on the way to the aggregate
 */
record PathReaders(
    List<Constraint> others,
    List<Stage.Binding> columns,
    Stage.Aggregate aggregate,
    List<PathTotal> totals) {
  /**
   * Those of a pattern's link; empty if something needs the paths themselves.
   *
   * @param between the projections after the pattern
   * @param path the variable that the stages after the pattern know the link's path by
   */
  static Optional<PathReaders> of(
      Stage.Match match,
      Constraint.Link link,
      List<Stage.Project> between,
      Stage.Aggregate old,
      Variable path) {
    // A name for a fold is looked through.
    Map<Variable, Term> folds = new HashMap<>();
    Substitution inline =
        new Substitution(
            term ->
                Optional.ofNullable(
                    term instanceof Term.Ref ref ? folds.get(ref.variable()) : null));
    BiPredicate<Variable, Term> isFold =
        (variable, term) ->
            Terms.reads(inline.in(term)).contains(path)
                && folds.put(variable, inline.in(term)) == null;
    List<Constraint> others =
        match.constraints().stream()
            .filter(
                each ->
                    !each.equals(link)
                        && !(each instanceof Constraint.Define define
                            && isFold.test(define.variable(), define.term())))
            .toList();
    List<Stage.Binding> columns =
        between.stream()
            .flatMap(project -> project.columns().stream())
            .filter(column -> !isFold.test(column.variable(), column.term()))
            .toList();

    MergedPaths merged = new MergedPaths(path);
    List<Phase.Total> totals =
        old.totals().stream()
            .flatMap(
                total -> {
                  Aggregation each = total.aggregation();
                  return merged
                      .rewrite(
                          new Aggregation(
                              each.fold(),
                              each.distinct(),
                              inline.in(each.argument()),
                              each.type()))
                      .map(other -> new Phase.Total(total.variable(), other, total.by()))
                      .stream();
                })
            .toList();
    PathReaders readers =
        new PathReaders(others, columns, new Stage.Aggregate(old.keys(), totals), merged.totals());
    Set<Variable> read = readers.reads();
    read.addAll(Stage.FoldPaths.inputs(link, merged.totals()));
    others.forEach(each -> read.addAll(each.variables()));
    // A skipped variable takes the values of every link's steps, and those links may end up on
    // different sides.
    boolean sharesSkipped =
        link.valueVariables().stream()
            .anyMatch(
                v ->
                    !link.regex().alwaysPasses(v)
                        && others.stream()
                            .anyMatch(
                                each ->
                                    each instanceof Constraint.Link && each.offers().contains(v)));
    return totals.size() == old.totals().size()
            && !read.contains(path)
            && !read.contains(link.path())
            && Collections.disjoint(read, folds.keySet())
            && !sharesSkipped
        ? Optional.of(readers)
        : Optional.empty();
  }

  /** The variables that the columns and the aggregate read. */
  Set<Variable> reads() {
    return Terms.reads(
        Stream.concat(
                Stream.concat(columns.stream(), aggregate.keys().stream()).map(Stage.Binding::term),
                aggregate.totals().stream().flatMap(total -> total.terms().stream()))
            .toList());
  }

  /**
   * The stages after the pattern. If no two rows have the same {@code unique} node, and they are
   * grouped by it, its totals are the results already.
   */
  List<Stage> rest(@Nullable Variable unique) {
    List<Variable> own = totals.stream().map(PathTotal::variable).toList();
    boolean isDone =
        unique != null
            && aggregate.keys().stream().allMatch(key -> Terms.isRef(key.term(), key.variable()))
            && aggregate.keys().stream().anyMatch(key -> key.variable().equals(unique))
            && aggregate.totals().stream()
                .allMatch(
                    total ->
                        total.aggregation().argument() instanceof Term.Ref ref
                            && own.contains(ref.variable()));
    List<Stage> stages =
        new ArrayList<>(columns.isEmpty() ? List.of() : List.of(new Stage.Project(columns)));
    stages.add(
        !isDone
            ? aggregate
            : new Stage.Project(
                aggregate.totals().stream()
                    .map(
                        total ->
                            new Stage.Binding(
                                total.variable(),
                                Terms.call(
                                    Operator.BOUNDED,
                                    total.variable().type(),
                                    total.aggregation().argument())))
                    .toList()));
    return stages;
  }
}
