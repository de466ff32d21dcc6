package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One rule that turns stages into others with the same result. */
interface Rewrite {
  /** The place that a rule is tried at: a stage, those around it, and what is needed of each. */
  record Place(List<Stage> stages, List<Demand> demands, int index, Set<Variable> given) {
    Stage stage() {
      return stages.get(index);
    }

    Demand demand() {
      return demands.get(index);
    }

    /** The stage so many before or after this one, if it is of this kind. */
    <T extends Stage> Optional<T> at(int offset, Class<T> kind) {
      int other = index + offset;
      return other >= 0 && other < stages.size()
          ? Optional.of(stages.get(other)).filter(kind::isInstance).map(kind::cast)
          : Optional.empty();
    }

    /** The projections that follow this stage directly. */
    List<Stage.Project> projectionsAfter() {
      return stages.stream()
          .skip(index + 1L)
          .takeWhile(Stage.Project.class::isInstance)
          .map(Stage.Project.class::cast)
          .toList();
    }

    /** The variables that are bound before the stage so many from this one. */
    Set<Variable> boundBefore(int offset) {
      return Bound.after(stages.subList(0, index + offset), given);
    }

    /** All the stages, with others in place of those from one offset to another, both included. */
    Optional<List<Stage>> replacing(int from, int to, List<? extends Stage> others) {
      List<Stage> all = new ArrayList<>(stages.subList(0, index + from));
      all.addAll(others);
      all.addAll(stages.subList(index + to + 1, stages.size()));
      return Optional.of(all);
    }
  }

  /** All the stages, rewritten at this place; empty if the rule does not apply there. */
  Optional<List<Stage>> at(Place place);
}
