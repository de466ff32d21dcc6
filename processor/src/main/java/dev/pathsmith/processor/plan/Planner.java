package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a whole query. */
public final class Planner {
  private Planner() {}

  /**
   * The plan of a query.
   *
   * @throws Rejection if an automaton passes its limits
   */
  public static Plan plan(CheckedQuery query) {
    Searches searches = new Searches();
    Endings.Union union = union(query);
    List<List<Op>> parts = new ArrayList<>();
    boolean built = false;
    for (CheckedQuery.Part part : query.parts()) {
      List<Op> ops = new ArrayList<>(built ? List.of(new Op.ResetGraph()) : List.of());
      ops.addAll(new Endings(part, query.result().container(), searches, union).plan());
      parts.add(
          List.copyOf(query.parts().size() == 1 ? Peepholes.returnEnds(ops, query.result()) : ops));
      built = part.phases().stream().anyMatch(Phase::builds);
    }
    List<Diagnostic> warnings =
        Stream.concat(query.warnings().stream(), searches.warnings().stream()).toList();
    return new Plan(query, List.copyOf(parts), warnings);
  }

  private static Endings.@Nullable Union union(CheckedQuery query) {
    Projection first = query.parts().get(0).projection();
    boolean distinct = !query.unionAll() || query.result().container() == ResultShape.Container.SET;
    if (first == null || query.parts().size() == 1 || !distinct) {
      return null;
    }
    List<String> names = first.columns().stream().map(Projection.Column::name).toList();
    // Boxed, since a column may be a node in one part and a value in another.
    return new Endings.Union(
        new TableSpec("united", Collections.nCopies(names.size(), Type.UNKNOWN), names.size()),
        names);
  }
}
