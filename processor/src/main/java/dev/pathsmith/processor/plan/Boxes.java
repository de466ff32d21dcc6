package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Plans the counting of one box. It stops as soon as the outcome is known. */
final class Boxes {
  private Boxes() {}

  static void place(Constraint.Box box, Progress progress, Searches searches) {
    Set<Variable> needed = Rewrites.needed(box, progress.remaining, progress.demand.kept());
    progress.remaining.remove(box);
    List<Variable> groups = box.groups().stream().filter(needed::contains).toList();
    boolean capped = box.max() != Pattern.UNBOUNDED;
    long enough = capped ? box.max() + 1L : needed.isEmpty() ? box.min() : Long.MAX_VALUE;
    boolean countMatters =
        enough > 1 && (capped || box.min() > 1 || needed.contains(box.counter()));
    Constraint.Branch first = box.branches().get(0);
    TableSpec seen = countMatters && box.branches().size() > 1 ? seen(box) : null;
    List<List<Op>> blocks = new ArrayList<>();
    for (Constraint.Branch branch : box.branches()) {
      List<Op> gathers = new ArrayList<>();
      Set<Variable> kept = new LinkedHashSet<>(countMatters ? branch.counted() : List.of());
      for (Variable group : groups) {
        Variable source = branch.gathered().get(group);
        if (source != null) {
          kept.add(source);
          gathers.add(new Op.Gather(group, source));
        }
      }
      Demand demand =
          enough == 1
              ? Demand.WITNESS
              : new Demand(kept, countMatters && seen == null, enough != Long.MAX_VALUE, false);
      List<Op> block = Ordering.order(branch.constraints(), progress.bound, demand, searches);
      block.addAll(enough == 1 ? List.of() : gathers);
      if (seen != null) {
        block.add(new Op.Distinct(seen, Reads.refs(branch.counted())));
      }
      Peepholes.count(block, box.counter(), enough);
      blocks.add(block);
    }
    progress.add(new Op.Assign(box.counter(), Terms.literal(0L)), box.counter());
    groups.forEach(group -> progress.add(new Op.NewGroup(group), group));
    if (seen != null) {
      progress.add(new Op.Clear(seen));
    }
    String subject = first.counted().isEmpty() ? "box" : first.counted().get(0).name();
    progress.add(new Op.Run("count " + subject, blocks));
    List<Term> bounds = new ArrayList<>();
    if (box.min() > 0) {
      bounds.add(
          Terms.call(
              Operator.AT_LEAST,
              Type.BOOLEAN,
              box.counter().ref(),
              Terms.literal((long) box.min())));
    }
    if (capped) {
      bounds.add(
          Terms.call(
              Operator.AT_MOST,
              Type.BOOLEAN,
              box.counter().ref(),
              Terms.literal((long) box.max())));
    }
    if (!bounds.isEmpty()) {
      progress.add(new Op.Filter(Terms.and(bounds), false));
    }
  }

  /** The branches may find the same assignment, which counts once. */
  private static TableSpec seen(Constraint.Box box) {
    return TableSpec.keyed("counted", Reads.refs(box.branches().get(0).counted()));
  }
}
