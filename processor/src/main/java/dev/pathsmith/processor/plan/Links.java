package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Places the hops and path links that touch what is already bound. */
final class Links {
  private final Progress progress;
  private final Searches searches;

  Links(Progress progress, Searches searches) {
    this.progress = progress;
    this.searches = searches;
  }

  /** Places a hop whose edge, or both of whose ends, are bound. */
  boolean closeHop(boolean bindingEdge) {
    for (Constraint.Hop hop : progress.ready(Constraint.Hop.class).toList()) {
      Variable edge = hop.edge();
      boolean endsBound = progress.isBound(hop.from()) && progress.isBound(hop.to());
      int position = progress.remaining.indexOf(hop);
      if (edge != null && progress.isBound(edge)) {
        progress.remaining.addAll(position, Rewrites.endsOf(hop, edge));
      } else if (endsBound && edge == null) {
        progress.add(new Op.Adjacent(new Op.Side(hop, true)));
      } else if (endsBound && edge != null && bindingEdge) {
        progress.loop(new Op.Edges(new Op.Side(hop, true), edge, true), List.of(edge));
      } else {
        continue;
      }
      return progress.remaining.remove(hop);
    }
    return false;
  }

  /** Binds the node that the most hops lead to, by intersecting them. */
  boolean expand() {
    Map<Variable, List<Op.Side>> sides = new LinkedHashMap<>();
    for (Constraint.Hop hop : progress.ready(Constraint.Hop.class).toList()) {
      if (progress.isBound(hop.from()) != progress.isBound(hop.to())) {
        Op.Side side = new Op.Side(hop, progress.isBound(hop.from()));
        sides.computeIfAbsent(side.far(), unused -> new ArrayList<>()).add(side);
      }
    }
    if (sides.isEmpty()) {
      return false;
    }
    List<Op.Side> best =
        Collections.max(
            sides.values(),
            Comparator.<List<Op.Side>>comparingInt(List::size)
                .thenComparing(list -> isTested(list.get(0).far())));
    Op.Side first = best.get(0);
    Variable edge = first.hop().edge();
    if (best.size() == 1 && edge != null) {
      progress.remaining.remove(first.hop());
      progress.loop(new Op.Edges(first, edge, false), List.of(edge));
      progress.bound.add(first.far());
    } else {
      // A hop with an edge stays, to bind that edge between its two ends.
      best.stream()
          .filter(side -> side.hop().edge() == null)
          .forEach(side -> progress.remaining.remove(side.hop()));
      progress.loop(new Op.Expand(first.far(), List.copyOf(best)), List.of(first.far()));
    }
    return true;
  }

  /**
   * Places a search from a bound end; if {@code bothEnds}, only one whose other end is bound too.
   */
  boolean search(boolean bothEnds) {
    for (Constraint.Link link : progress.ready(Constraint.Link.class).toList()) {
      boolean fromBound = progress.isBound(link.from());
      boolean toBound = progress.isBound(link.to());
      if (bothEnds ? fromBound && toBound : fromBound || (toBound && searches.isReversible(link))) {
        if (!pushConstant(link)) {
          search(link, !fromBound, bothEnds);
        }
        return true;
      }
    }
    return false;
  }

  private void search(Constraint.Link link, boolean reversed, boolean endGiven) {
    List<Variable> unbound =
        link.valueVariables().stream().filter(v -> !progress.isBound(v)).toList();
    List<Regex.Step> everyStep =
        progress.all(Constraint.Link.class).flatMap(each -> each.regex().steps()).toList();
    Constraint.Link searched = link;
    if (unbound.isEmpty() || (link.mode() == Mode.WALK && link.selector() == null)) {
      progress.remaining.remove(link);
    } else {
      // A plain search finds the variables' values first; the link then runs with each as a
      // constant.
      Variable anyEnd = endGiven ? link.to() : Variable.hidden("()", Type.NODE);
      searched =
          reversed
              ? Rewrites.asWalk(link, anyEnd, link.to())
              : Rewrites.asWalk(link, link.from(), anyEnd);
    }
    Op.Search search =
        searches.search(searched, reversed, endGiven, unbound, progress.demand.mayStop());
    List<Variable> binds =
        new ArrayList<>(searched.offers().stream().filter(v -> !progress.isBound(v)).toList());
    List<Variable> unpassed =
        unbound.stream()
            .filter(v -> !link.regex().alwaysPasses(v) && progress.isNeeded(v))
            .toList();
    if (!unpassed.isEmpty()) {
      // Paths that pass a variable and paths that do not may give the same row.
      binds.add(Variable.hidden("way", Type.WHOLE));
    }
    if (binds.isEmpty()) {
      progress.add(search);
    } else {
      progress.search(search, binds);
    }
    for (Variable variable : unpassed) {
      Predicate<Regex.Step> bindsIt =
          step -> step.bindings().stream().anyMatch(b -> b.variable().equals(variable));
      progress.add(new Op.Unpassed(variable, everyStep.stream().filter(bindsIt).toList()));
    }
  }

  /** Binds a variable that a condition fixes, so that the search tests it instead of branching. */
  private boolean pushConstant(Constraint.Link link) {
    for (Variable variable : link.valueVariables()) {
      if (progress.isBound(variable) || !link.regex().alwaysPasses(variable)) {
        continue;
      }
      for (Constraint.Condition condition : progress.all(Constraint.Condition.class).toList()) {
        Optional<Term> values =
            Terms.equated(condition.term(), side -> Terms.isRef(side, variable), variable)
                .filter(term -> Terms.reads(term).isEmpty() && !Terms.canFail(term));
        if (values.isPresent()) {
          progress.remaining.remove(condition);
          progress.loop(new Op.Unwind(variable, values.get()), List.of(variable));
          return true;
        }
      }
    }
    return false;
  }

  private boolean isTested(Variable node) {
    return progress
        .all(Constraint.Condition.class)
        .anyMatch(condition -> condition.requires().contains(node));
  }
}
