package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Contents;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Selector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the paths of an ALL or an ALL SHORTEST are read only by totals that can be merged, they are
 * folded and not listed.
 */
final class FoldPaths implements Rewrite {
  @Override
  public Optional<List<Stage>> at(Place place) {
    List<Stage.Project> between = place.projectionsAfter();
    int last = between.size() + 1;
    Stage.Aggregate aggregate = place.at(last, Stage.Aggregate.class).orElse(null);
    if (!(place.stage() instanceof Stage.Match match) || aggregate == null) {
      return Optional.empty();
    }
    List<Constraint.Link> links = foldableLinks(match);
    // Only a link that is matched after this one can be folded in its turn.
    return links.stream()
        .flatMap(
            link ->
                PathReaders.of(match, link, between, aggregate, Objects.requireNonNull(link.path()))
                    .flatMap(readers -> fold(place, match, link, readers))
                    .stream())
        .min(
            Comparator.comparing(
                stages ->
                    stages.get(0) instanceof Stage.Match first
                        && !Collections.disjoint(first.constraints(), links)))
        .flatMap(stages -> place.replacing(0, last, stages));
  }

  /** The links of a pattern whose paths could be folded. */
  static List<Constraint.Link> foldableLinks(Stage.Match match) {
    return match.constraints().stream()
        .flatMap(
            each ->
                each instanceof Constraint.Link link && isFoldable(link)
                    ? Stream.of(link)
                    : Stream.empty())
        .toList();
  }

  private static boolean isFoldable(Constraint.Link link) {
    return (link.selector() instanceof Selector.All
            || link.selector() instanceof Selector.AllShortest)
        && !Previous.isIn(link.regex());
  }

  private static Optional<List<Stage>> fold(
      Place place, Stage.Match match, Constraint.Link link, PathReaders readers) {
    Set<Variable> inputs = Stage.FoldPaths.inputs(link, readers.totals());
    return LinkSides.of(link, readers.others(), place.boundBefore(0), inputs)
        .map(sides -> stages(place, match, link, readers, sides));
  }

  private static List<Stage> stages(
      Place place, Stage.Match match, Constraint.Link link, PathReaders readers, LinkSides sides) {
    Variable near = sides.reversed() ? link.to() : link.from();
    Variable far = sides.reversed() ? link.from() : link.to();
    Stage.Match before = side(sides.before(), match, link);
    Stage.Match after = side(sides.after(), match, link);
    Set<Variable> ofRows = Bound.after(List.of(before), place.boundBefore(0));
    ofRows.removeAll(place.given());
    boolean farIsFixed =
        sides.farGiven()
            && !far.equals(near)
            && LinkSides.isPinned(far, sides.before(), place.given());
    if (farIsFixed) {
      ofRows.remove(far);
    }
    Set<Variable> afterReads = Contents.of(after.constraints()).variables();
    Set<Variable> farSide = Bound.after(List.of(after), Set.of(far));
    boolean readsNear = !Collections.disjoint(readers.reads(), ofRows);
    boolean isAlone =
        place.index() == 0
            && before.named().stream().allMatch(v -> v.equals(near) || !ofRows.contains(v));
    boolean oneStart = LinkSides.isPinned(near, sides.before(), place.given());
    boolean onlyNear =
        isAlone
            && readers.reads().stream()
                .allMatch(v -> v.equals(near) || (!ofRows.contains(v) && !v.equals(far)));
    // One row for the start is less to aggregate than one for each end.
    boolean oneTotal =
        oneStart && onlyNear && !sides.farGiven() && Collections.disjoint(readers.reads(), farSide);
    boolean apart =
        link.selector() instanceof Selector.AllShortest
            || (oneStart && !oneTotal)
            || (sides.farGiven() && !farIsFixed)
            || !Collections.disjoint(Stage.FoldPaths.inputs(link, readers.totals()), ofRows)
            || !Collections.disjoint(afterReads, ofRows)
            || (readsNear && !farIsFixed && !Collections.disjoint(readers.reads(), farSide));
    Stage.Pass pass =
        apart
            ? Stage.Pass.FOR_EACH_ROW
            : !readsNear && !oneTotal
                ? Stage.Pass.TO_EACH_END
                : onlyNear ? Stage.Pass.FROM_EACH_START : Stage.Pass.FROM_EACH_ROW;
    boolean byStart = pass.isByStart();
    List<Stage> stages = folding(match, link, sides, pass, place.boundBefore(0), readers.totals());
    boolean oneRowForEachEnd =
        after.named().stream().allMatch(far::equals)
            && (pass == Stage.Pass.TO_EACH_END
                || (oneStart && isAlone && (farIsFixed || !sides.farGiven())));
    stages.addAll(
        readers.rest(
            pass == Stage.Pass.FROM_EACH_START ? near : !byStart && oneRowForEachEnd ? far : null));
    return stages;
  }

  /** The stages in place of a pattern: the part before a link, its pass, and the part after it. */
  static List<Stage> folding(
      Stage.Match match,
      Constraint.Link link,
      LinkSides sides,
      Stage.Pass pass,
      Set<Variable> bound,
      List<PathTotal> totals) {
    Stage.Match before = side(sides.before(), match, link);
    Stage.Match after = side(sides.after(), match, link);
    Variable far = sides.reversed() ? link.from() : link.to();
    List<Stage> stages =
        new ArrayList<>(before.constraints().isEmpty() ? List.of() : List.of(before));
    stages.add(
        new Stage.FoldPaths(
            link,
            sides.reversed(),
            sides.farGiven(),
            pass,
            rowsOfEnd(after, far, Bound.after(List.of(before), bound), pass.isByStart()),
            totals));
    stages.addAll(pass.isByStart() || after.constraints().isEmpty() ? List.of() : List.of(after));
    return stages;
  }

  private static Stage.Match side(
      List<Constraint> constraints, Stage.Match match, Constraint.Link link) {
    Set<Variable> named = new LinkedHashSet<>(match.named());
    named.addAll(List.of(link.from(), link.to()));
    return new Stage.Match(
        constraints,
        new LinkedHashSet<>(
            named.stream()
                .filter(v -> constraints.stream().anyMatch(each -> each.offers().contains(v)))
                .toList()));
  }

  /**
   * How many matches the far side has for one end, or where only that counts, whether it has any.
   */
  private static @Nullable Term rowsOfEnd(
      Stage.Match after, Variable far, Set<Variable> bound, boolean counts) {
    if (after.constraints().isEmpty()) {
      return null;
    }
    Set<Variable> outer = Contents.of(after.constraints()).variables();
    outer.removeIf(v -> !bound.contains(v) && !v.equals(far));
    Term any =
        after.constraints().stream().allMatch(Constraint.Condition.class::isInstance)
            ? Terms.and(
                after.constraints().stream().flatMap(each -> each.terms().stream()).toList())
            : new Term.Subquery(
                counts ? Expr.Asks.COUNT : Expr.Asks.EXISTS,
                List.of(new Phase.Match(after.constraints())),
                null,
                outer,
                counts ? Type.WHOLE : Type.BOOLEAN);
    return any.type().isOne(Type.Kind.WHOLE)
        ? any
        : Terms.call(Operator.CASE, Type.WHOLE, any, Terms.literal(1L), Terms.literal(0L));
  }
}
