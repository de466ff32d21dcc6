package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Components;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Simplifies a set of constraints, and adds what follows from them, before they are ordered. */
final class Rewrites {
  private Rewrites() {}

  static List<Constraint> apply(List<Constraint> given, Set<Variable> bound, Set<Variable> kept) {
    List<Constraint> constraints = new ArrayList<>(given);
    // From the back, as dropping a reader may leave what it read unneeded.
    for (int i = constraints.size() - 1; i >= 0; i--) {
      Constraint constraint = constraints.get(i);
      boolean computes =
          constraint instanceof Constraint.Box
              || (constraint instanceof Constraint.Define define && !define.each());
      if (!computes || !needed(constraint, constraints, kept).isEmpty()) {
        continue;
      }
      if (!(constraint instanceof Constraint.Box box)
          || (box.min() == 0 && box.max() == Pattern.UNBOUNDED)) {
        constraints.remove(i);
      } else if (box.min() == 1 && box.max() == Pattern.UNBOUNDED && box.branches().size() == 1) {
        List<Constraint> body = box.branches().get(0).constraints();
        constraints.remove(i);
        constraints.addAll(i, body);
        i += body.size();
      }
    }
    constraints.replaceAll(constraint -> withoutUnreadEdge(constraint, constraints, bound, kept));
    for (Constraint constraint : List.copyOf(constraints)) {
      if (constraint instanceof Constraint.Box box && spansAGap(box, constraints, bound)) {
        constraints.addAll(0, implied(box, new HashMap<>(), box.outer()));
      }
    }
    return constraints;
  }

  /** Those of a constraint's results that anything reads. */
  static Set<Variable> needed(Constraint constraint, List<Constraint> all, Set<Variable> kept) {
    Set<Variable> needed = new LinkedHashSet<>(constraint.offers());
    needed.removeIf(
        variable ->
            !kept.contains(variable)
                && all.stream()
                    .noneMatch(
                        other ->
                            other.variables().contains(variable) && !other.equals(constraint)));
    return needed;
  }

  private static Constraint withoutUnreadEdge(
      Constraint constraint, List<Constraint> all, Set<Variable> bound, Set<Variable> kept) {
    if (constraint instanceof Constraint.Hop hop
        && hop.edge() != null
        && !bound.contains(hop.edge())
        && !needed(hop, all, kept).contains(hop.edge())) {
      return new Constraint.Hop(hop.from(), hop.to(), null, hop.labels(), hop.undirected());
    }
    return constraint;
  }

  /** Whether only this box relates some of its outer nodes, which would else be tried in pairs. */
  private static boolean spansAGap(Constraint.Box box, List<Constraint> all, Set<Variable> bound) {
    List<Variable> nodes =
        box.outer().stream().filter(v -> v.type().isOne(Type.Kind.NODE)).toList();
    List<Set<Variable>> links =
        all.stream()
            .filter(each -> each instanceof Constraint.Hop || each instanceof Constraint.Link)
            .map(Constraint::offers)
            .toList();
    return nodes.size() > 1
        && !bound.containsAll(nodes)
        && Components.of(links).stream().noneMatch(component -> component.containsAll(nodes));
  }

  /** Links that must exist wherever a box matches at all, over unnamed copies of its own nodes. */
  private static List<Constraint> implied(
      Constraint.Box box, Map<Variable, Variable> copies, Set<Variable> outer) {
    List<Constraint> links = new ArrayList<>();
    if (box.min() == 0 || box.branches().size() > 1) {
      return links;
    }
    UnaryOperator<Variable> copy =
        node ->
            outer.contains(node)
                ? node
                : copies.computeIfAbsent(node, own -> Variable.hidden(own.name(), Type.NODE));
    for (Constraint constraint : box.branches().get(0).constraints()) {
      if (constraint instanceof Constraint.Hop hop) {
        links.add(
            new Constraint.Hop(
                copy.apply(hop.from()),
                copy.apply(hop.to()),
                null,
                hop.labels(),
                hop.undirected()));
      } else if (constraint instanceof Constraint.Link link
          && link.requires().isEmpty()
          && link.valueVariables().isEmpty()) {
        links.add(asWalk(link, copy.apply(link.from()), copy.apply(link.to())));
      } else if (constraint instanceof Constraint.Box inner) {
        links.addAll(implied(inner, copies, outer));
      }
    }
    return links;
  }

  /** A link without its mode, selector and path, between two other nodes. */
  static Constraint.Link asWalk(Constraint.Link link, Variable from, Variable to) {
    return new Constraint.Link(
        from, to, link.regex(), Mode.WALK, null, null, link.edge(), link.node(), link.span());
  }

  /** What a hop says of its ends, once its edge is known. */
  static List<Constraint> endsOf(Constraint.Hop hop, Variable edge) {
    Term source = Terms.call(Operator.SOURCE, Type.NODE, edge.ref());
    Term target = Terms.call(Operator.TARGET, Type.NODE, edge.ref());
    Term either = Terms.call(Operator.LIST, Type.NODE.with(Type.Arity.MANY), source, target);
    Term other = Terms.call(Operator.OTHER_END, Type.NODE, edge.ref(), hop.from().ref());
    List<Term> conditions = new ArrayList<>();
    if (!hop.labels().negated()) {
      conditions.add(Terms.hasEdgeLabel(edge.ref(), hop.labels().names()));
    }
    conditions.add(Terms.equal(hop.from().ref(), hop.undirected() ? either : source));
    conditions.add(Terms.equal(hop.to().ref(), hop.undirected() ? other : target));
    List<Constraint> constraints =
        new ArrayList<>(
            List.of(new Constraint.IsNode(hop.from()), new Constraint.IsNode(hop.to())));
    conditions.forEach(condition -> constraints.add(new Constraint.Condition(condition)));
    return constraints;
  }
}
