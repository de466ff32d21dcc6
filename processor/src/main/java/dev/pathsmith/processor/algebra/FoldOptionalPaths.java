package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * As {@link FoldPaths}, for a link of an OPTIONAL MATCH. Each row has a pass of its own, and its
 * totals take the place of the path among the columns that may be missing.
 */
final class FoldOptionalPaths implements Rewrite {
  @Override
  public Optional<List<Stage>> at(Place place) {
    int last = place.projectionsAfter().size() + 1;
    Stage.Aggregate aggregate = place.at(last, Stage.Aggregate.class).orElse(null);
    if (!(place.stage() instanceof Stage.OuterJoin join)
        || aggregate == null
        || join.body().size() != 1
        || !(join.body().get(0) instanceof Stage.Match match)) {
      return Optional.empty();
    }
    for (Constraint.Link link : FoldPaths.foldableLinks(match)) {
      Optional<List<Stage>> folded =
          columnOf(join, link)
              .flatMap(
                  path -> PathReaders.of(match, link, place.projectionsAfter(), aggregate, path))
              .flatMap(readers -> fold(place, join, match, link, readers));
      if (folded.isPresent()) {
        return place.replacing(0, last, folded.get());
      }
    }
    return Optional.empty();
  }

  private static Optional<Variable> columnOf(Stage.OuterJoin join, Constraint.Link link) {
    return join.columns().entrySet().stream()
        .filter(column -> column.getValue().equals(link.path()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Optional<List<Stage>> fold(
      Place place,
      Stage.OuterJoin join,
      Stage.Match match,
      Constraint.Link link,
      PathReaders readers) {
    Set<Variable> inputs = Stage.FoldPaths.inputs(link, readers.totals());
    Set<Variable> bound = place.boundBefore(0);
    Optional<LinkSides> sides =
        Collections.disjoint(inputs, join.columns().keySet())
            ? LinkSides.of(link, readers.others(), bound, inputs)
            : Optional.empty();
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    Map<Variable, Variable> columns = new LinkedHashMap<>(join.columns());
    columns.values().remove(link.path());
    List<PathTotal> inside = new ArrayList<>();
    for (PathTotal total : readers.totals()) {
      inside.add(total.inNewVariable());
      columns.put(total.variable(), inside.get(inside.size() - 1).variable());
    }
    List<Stage> stages = new ArrayList<>();
    stages.add(
        new Stage.OuterJoin(
            FoldPaths.folding(match, link, sides.get(), Stage.Pass.FOR_EACH_ROW, bound, inside),
            columns));
    stages.addAll(readers.rest(null));
    return Optional.of(stages);
  }
}
