package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An OPTIONAL MATCH whose columns nothing reads only repeats rows: as often as it matches, or once.
 */
final class OptionalToCount implements Rewrite {
  @Override
  public Optional<List<Stage>> at(Place place) {
    if (!(place.stage() instanceof Stage.OuterJoin join)
        || !Collections.disjoint(join.columns().keySet(), place.demand().live())) {
      return Optional.empty();
    }
    if (place.demand().repeats() == Demand.Repeats.IGNORED) {
      return place.replacing(0, 0, List.of());
    }
    if (place.demand().repeats() != Demand.Repeats.WEIGHED
        || join.body().size() != 1
        || !(join.body().get(0) instanceof Stage.Match body)
        // A box would list the paths that it counts.
        || !FoldPaths.foldableLinks(body).isEmpty()) {
      return Optional.empty();
    }
    Set<Variable> outer =
        new LinkedHashSet<>(
            body.constraints().stream().flatMap(each -> each.variables().stream()).toList());
    outer.retainAll(place.boundBefore(0));
    List<Variable> counted = body.named().stream().filter(each -> !outer.contains(each)).toList();
    Variable count = Variable.hidden("matches", Type.WHOLE);
    Constraint box =
        new Constraint.Box(
            List.of(new Constraint.Branch(body.constraints(), counted, Map.of())),
            outer,
            0,
            Pattern.UNBOUNDED,
            count,
            List.of());
    Term times =
        Terms.call(
            Operator.CASE,
            Type.WHOLE,
            Terms.equal(count.ref(), Terms.literal(0L)),
            Terms.literal(1L),
            count.ref());
    return place.replacing(
        0, 0, List.of(new Stage.Match(List.of(box), Set.of()), new Stage.Repeat(times)));
  }
}
