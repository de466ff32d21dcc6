package dev.pathsmith.processor.algebra;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Applies the rewrites. Each rule on stages moves something one way only, so none can loop. */
final class Rewriter {
  private static final List<Rewrite> ON_STAGES =
      List.of(
          new MergeMatches(), new PushConditions(), new DropUnreadColumns(), new OptionalToCount());

  private static final List<PatternRewrite> ON_PATTERNS =
      List.of(
          new SubqueryToBox(),
          new DropUnreadResults(),
          new DropImplied(),
          new PushConstants(),
          new CompareNodes(),
          new BridgeBoxes(),
          new CanonicalOrder());

  private final List<Rewrite> lastOnStages;
  private final Set<String> applied = new TreeSet<>();

  Rewriter(Algebra.Rows rows) {
    this.lastOnStages =
        rows == Algebra.Rows.IDS
            ? List.of(
                new FoldPaths(),
                new FoldOptionalPaths(),
                new AggregateBranches(),
                new ProjectLate())
            : List.of();
  }

  Set<String> applied() {
    return Collections.unmodifiableSet(applied);
  }

  List<Stage> rewrite(List<Stage> stages, Set<Variable> given) {
    return rewrite(stages, given, Demand.all(Set.of(), Demand.Repeats.IGNORED));
  }

  List<Stage> rewrite(List<Stage> written, Set<Variable> given, Demand last) {
    List<Stage> stages = apply(lastOnStages, apply(ON_STAGES, written, given, last), given, last);
    // From the back, as what a pattern no longer reads need not be computed by those before it.
    for (int i = stages.size() - 1; i >= 0; i--) {
      stages = new ArrayList<>(stages);
      stages.set(
          i,
          inside(
              stages.get(i),
              Bound.after(stages.subList(0, i), given),
              Liveness.of(stages, last).get(i)));
    }
    return List.copyOf(stages);
  }

  private List<Stage> apply(
      List<Rewrite> rules, List<Stage> written, Set<Variable> given, Demand last) {
    List<Stage> stages = written;
    List<Demand> demands = Liveness.of(stages, last);
    for (int index = 0; index < stages.size(); index++) {
      for (Rewrite rule : rules) {
        Optional<List<Stage>> rewritten = rule.at(new Rewrite.Place(stages, demands, index, given));
        if (rewritten.isPresent()) {
          applied.add(rule.getClass().getSimpleName());
          stages = rewritten.get();
          demands = Liveness.of(stages, last);
          index = -1;
          break;
        }
      }
    }
    return stages;
  }

  private Stage inside(Stage stage, Set<Variable> bound, Demand demand) {
    if (stage instanceof Stage.OuterJoin join) {
      return new Stage.OuterJoin(
          rewrite(join.body(), bound, Liveness.ofBody(join, demand)), join.columns());
    }
    if (stage instanceof Stage.Join join) {
      // A branch may be given the shared nodes, so nothing may be assumed of them.
      List<Stage.Branch> branches =
          join.branches().stream()
              .map(
                  branch ->
                      new Stage.Branch(
                          rewrite(branch.body(), Set.of(), Liveness.ofBranch(branch)),
                          branch.sources()))
              .toList();
      return new Stage.Join(branches, join.columns(), join.shared(), join.builds());
    }
    if (!(stage instanceof Stage.Match match)) {
      return stage;
    }
    boolean counts =
        demand.repeats() == Demand.Repeats.KEPT || demand.repeats() == Demand.Repeats.WEIGHED;
    return new Stage.Match(
        pattern(
            match.constraints(), bound, counts ? demand.and(match.named()).live() : demand.live()),
        match.named());
  }

  private List<Constraint> pattern(
      List<Constraint> written, Set<Variable> bound, Set<Variable> kept) {
    List<Constraint> constraints = written;
    for (PatternRewrite rule : ON_PATTERNS) {
      List<Constraint> rewritten = rule.apply(constraints, bound, kept);
      if (!rewritten.equals(constraints)) {
        applied.add(rule.getClass().getSimpleName());
      }
      constraints = rewritten;
    }
    List<Constraint> all = constraints;
    return all.stream()
        .map(
            each ->
                each instanceof Constraint.Box box
                    ? box(box, Liveness.needed(box, all, kept))
                    : each)
        .toList();
  }

  /**
   * A box without the groups that nothing reads, and without counted variables if one match decides
   * it.
   */
  private Constraint box(Constraint.Box box, Set<Variable> needed) {
    List<Variable> groups = box.groups().stream().filter(needed::contains).toList();
    boolean countMatters =
        needed.contains(box.counter())
            || box.min() > 1
            || (box.max() > 0 && box.max() != Pattern.UNBOUNDED);
    List<Constraint.Branch> branches = new ArrayList<>();
    for (Constraint.Branch branch : box.branches()) {
      Map<Variable, Variable> gathered = new LinkedHashMap<>(branch.gathered());
      gathered.keySet().retainAll(groups);
      List<Variable> counted = countMatters ? branch.counted() : List.of();
      Set<Variable> kept = new LinkedHashSet<>(counted);
      kept.addAll(gathered.values());
      branches.add(
          new Constraint.Branch(
              pattern(branch.constraints(), box.outer(), kept), counted, gathered));
    }
    return new Constraint.Box(
        List.copyOf(branches), box.outer(), box.min(), box.max(), box.counter(), groups);
  }
}
