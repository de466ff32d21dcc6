package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Components;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Orders a set of constraints greedily: whatever can only drop rows goes as early as it can, and a
 * new loop starts from what is already bound before it starts from the graph.
 */
final class Ordering {
  /** Larger patterns are not written out once for each possible start. */
  private static final int MOST_CONSTRAINTS_TO_FORK = 24;

  private final Progress progress;
  private final Searches searches;
  private final Links links;
  private final Starts starts;
  private final boolean mayFork;

  private Ordering(Progress progress, Searches searches, boolean mayFork) {
    this.progress = progress;
    this.searches = searches;
    this.links = new Links(progress, searches);
    this.starts = new Starts(progress, searches);
    this.mayFork = mayFork;
  }

  /** The operators that give the matches of these constraints, in a list that can be added to. */
  static List<Op> order(
      List<Constraint> constraints, Set<Variable> bound, Demand demand, Searches searches) {
    List<Constraint> rewritten = Rewrites.apply(constraints, bound, demand.kept());
    Demand widened =
        new Demand(
            withDetermined(rewritten, demand.kept()),
            demand.exact(),
            demand.mayStop(),
            demand.witness());
    boolean small = rewritten.size() <= MOST_CONSTRAINTS_TO_FORK;
    return new Ordering(new Progress(rewritten, bound, widened), searches, small && bound.isEmpty())
        .finish();
  }

  /** An edge or a path fixes its ends, so those never give a row twice. */
  private static Set<Variable> withDetermined(List<Constraint> constraints, Set<Variable> kept) {
    Set<Variable> all = new LinkedHashSet<>(kept);
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Hop hop
          && !hop.undirected()
          && hop.edge() != null
          && kept.contains(hop.edge())) {
        all.addAll(List.of(hop.from(), hop.to()));
      } else if (constraint instanceof Constraint.Link link
          && link.path() != null
          && kept.contains(link.path())) {
        all.addAll(List.of(link.from(), link.to()));
      }
    }
    return all;
  }

  private List<Op> finish() {
    while (true) {
      if (narrow()) {
        continue;
      }
      progress.mergeRows();
      if (witness()
          || first(
              progress.ready(Constraint.Box.class), box -> Boxes.place(box, progress, searches))) {
        continue;
      }
      if (progress.remaining.isEmpty()) {
        progress.raiseFaults();
        return progress.ops;
      }
      if (!widen()) {
        List<Starts.Start> best = starts.best();
        if (best.size() > 1 && mayFork && !progress.isLooping()) {
          return fork(best);
        }
        scan(best.get(0));
      }
    }
  }

  /** Places something cheap that passes each row at most once. */
  private boolean narrow() {
    return progress.remaining.removeIf(
            c -> c instanceof Constraint.IsNode node && progress.isBound(node.node()))
        || first(progress.ready(Constraint.Condition.class), progress::filter)
        || first(starts.byKey().filter(Ordering::isOneKey), this::scan)
        || links.closeHop(false)
        || define(false);
  }

  /** Places a loop that starts from what is bound. */
  private boolean widen() {
    return links.closeHop(true)
        || links.search(true)
        || links.expand()
        || define(true)
        || links.search(false);
  }

  /** A parameter of unknown type is nearly always one key, though it could be a collection. */
  private static boolean isOneKey(Starts.Start start) {
    Term keys = ((Source.Keys) start.source()).keys();
    return keys.type().isSingle()
        || (keys instanceof Term.Parameter && keys.type().is(Type.Kind.ANY));
  }

  private void scan(Starts.Start start) {
    if (start.settles() != null) {
      progress.remaining.remove(start.settles());
    }
    if (start.source() instanceof Source.Keys keys && keys.keys().type().isSingle()) {
      progress.add(new Op.FindNode(start.variable(), keys.keys()), start.variable());
    } else {
      progress.loop(new Op.Scan(start.variable(), start.source()), List.of(start.variable()));
    }
  }

  private List<Op> fork(List<Starts.Start> alternatives) {
    List<List<Op>> blocks = new ArrayList<>();
    for (Starts.Start start : alternatives) {
      Ordering alternative = new Ordering(progress.fork(), searches, false);
      alternative.scan(start);
      blocks.add(alternative.finish());
    }
    progress.ops.add(
        new Op.Choose(alternatives.stream().map(Starts.Start::source).toList(), blocks));
    return progress.ops;
  }

  private boolean define(boolean each) {
    // One that can fail waits for all that the query writes before it.
    Stream<Constraint.Define> ready =
        progress
            .ready(Constraint.Define.class)
            .filter(define -> define.each() == each)
            .filter(
                define -> !Terms.canFail(define.term()) || progress.remaining.indexOf(define) == 0);
    return first(
        ready,
        define -> {
          if (progress.remaining.indexOf(define) == 0 && Terms.canFail(define.term())) {
            progress.raiseFaults();
          }
          progress.remaining.remove(define);
          if (each) {
            progress.loop(
                new Op.Unwind(define.variable(), define.term()), List.of(define.variable()));
          } else {
            progress.add(new Op.Assign(define.variable(), define.term()), define.variable());
          }
        });
  }

  /** Splits off a part whose variables nothing else needs: it can stop at its first witness. */
  private boolean witness() {
    Function<Constraint, List<Variable>> open =
        c -> c.variables().stream().filter(v -> !progress.isBound(v)).toList();
    List<Set<Variable>> components = Components.of(progress.remaining.stream().map(open).toList());
    for (Set<Variable> component : components) {
      List<Constraint> part =
          progress.remaining.stream()
              .filter(c -> !Collections.disjoint(open.apply(c), component))
              .toList();
      boolean isAllThatIsAsked =
          progress.demand.witness() && part.size() == progress.remaining.size();
      boolean loops =
          part.stream()
              .anyMatch(
                  c ->
                      c instanceof Constraint.IsNode
                          || c instanceof Constraint.Hop
                          || c instanceof Constraint.Link
                          || (c instanceof Constraint.Define define && define.each()));
      boolean mustWait =
          part.stream()
                  .anyMatch(
                      c -> c instanceof Constraint.Define define && Terms.canFail(define.term()))
              && part.size() < progress.remaining.size();
      if (loops
          && !isAllThatIsAsked
          && !mustWait
          && Collections.disjoint(component, progress.demand.kept())) {
        part.forEach(progress.remaining::remove);
        List<Op> block =
            new Ordering(new Progress(part, progress.bound, Demand.WITNESS), searches, false)
                .finish();
        block.add(new Op.Stop());
        progress.add(new Op.Exists(block));
        return true;
      }
    }
    return false;
  }

  private static <T> boolean first(Stream<T> candidates, Consumer<T> place) {
    Optional<T> first = candidates.findFirst();
    first.ifPresent(place);
    return first.isPresent();
  }
}
