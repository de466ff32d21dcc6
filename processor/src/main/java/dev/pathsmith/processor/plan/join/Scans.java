package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the nodes of a part that are worth listing from the graph itself. */
final class Scans {
  /** A scan takes the shortest of the lists of so many of its node's hops. */
  private static final int MOST_HOPS = 4;

  private final JoinState state;
  private final Planning planning;
  private final List<Constraint> part;

  Scans(JoinState state, List<Constraint> part) {
    this.state = state;
    this.planning = state.planning;
    this.part = part;
  }

  List<Access> find() {
    List<Access> scans = new ArrayList<>();
    boolean linkedToBound = part.stream().anyMatch(each -> Conditions.endsAt(each, state::isBound));
    for (Variable node : nodes()) {
      Anchor anchor = anchor(node);
      boolean listedOtherwise =
          anchor.isAtLeast(Anchor.VALUE) || node.equals(state.goal.target) || endsOneWayLink(node);
      // With nothing said of it, a node is worth listing for its edges: as a junction, or as one
      // end of a lone link.
      boolean forEdges =
          links(node).size() > 1
              || state.outputs.contains(node)
              || (!linkedToBound
                  && links(node).stream().allMatch(link -> isFirstLooseEnd(node, link)));
      // A path from a given node to one with only a label is searched from the given one.
      boolean isOnlyAnEnd =
          linkedToBound
              && nodes().size() == 1
              && links(node).stream().allMatch(link -> Conditions.endsAt(link, state::isBound));
      if (!listedOtherwise && !isOnlyAnEnd && (anchor != Anchor.NOTHING || forEdges)) {
        scans.add(scan(node, anchor));
      }
    }
    sorted().ifPresent(scans::add);
    return scans;
  }

  /** A scan where nothing else can be done. */
  Access lastResort() {
    return scan(
        nodes().stream().min(Comparator.comparing(this::endsOneWayLink)).orElseThrow(),
        Anchor.NOTHING);
  }

  private Access scan(Variable node, Anchor anchor) {
    String label = state.labels(node).stream().findFirst().orElse(null);
    List<HopKind> hops =
        links(node).stream()
            .flatMap(link -> firstHop(node, link).stream())
            .distinct()
            .limit(MOST_HOPS)
            .toList();
    Source.Degree degree = requiredDegree(node);
    Access plain =
        new Access(
            List.of(node),
            false,
            anchor,
            Access.SCAN + (state.outputs.contains(node) ? 0 : links(node).size() > 1 ? 1 : 2),
            nest -> {
              nest.settleLabels(node, label == null ? List.of() : List.of(label));
              nest.add(
                  new StartOp.Scan(node, new Source.Candidates(label, hops, degree)),
                  null,
                  List.of(node));
              nest.revisiting |= nest.looping;
            });
    boolean countsForEach =
        state.goal.isWhole
            && !state.looping
            && state.outputs.equals(Set.of(node))
            && state.unbound(part).stream().filter(state.counted::contains).count() > 1;
    return countsForEach
        ? new Access(
            plain.binds(),
            false,
            anchor,
            plain.rank(),
            nest -> Reductions.weighed(nest, part, node, plain))
        : plain;
  }

  /** The highest degree that a count over the node's neighbours requires of it. */
  private Source.@Nullable Degree requiredDegree(Variable node) {
    List<Source.Degree> required = new ArrayList<>();
    for (Constraint each : part) {
      if (each instanceof Constraint.Box box
          && box.min() > 0
          && box.branches().size() == 1
          && box.outer().contains(node)) {
        Constraint.Branch branch = box.branches().get(0);
        for (Constraint inner : branch.constraints()) {
          if (inner instanceof Constraint.Hop hop
              && (hop.from().equals(node) || hop.to().equals(node))) {
            Side side = state.side(hop, hop.from().equals(node));
            // Without labels at its ends, it shares the index of the plain hop.
            HopKind kind =
                new HopKind(side.kind().labels(), side.kind().direction(), List.of(), List.of());
            required.add(
                new Source.Degree(
                    kind, branch.counted().equals(List.of(side.far())) ? box.min() : 1));
          }
        }
      }
    }
    return required.stream().max(Comparator.comparingInt(Source.Degree::least)).orElse(null);
  }

  /**
   * The top rows of a sort can be looked for from the top, and the search stopped once it has them.
   */
  private Optional<Access> sorted() {
    TopRows top = planning.top;
    if (top == null
        || !top.isAlone()
        || !state.goal.isWhole
        || state.looping
        || !part.contains(top.test())
        || !(top.key().term() instanceof Term.Property key
            && key.owner() instanceof Term.Ref owner
            && nodes().contains(owner.variable()))) {
      return Optional.empty();
    }
    Variable node = owner.variable();
    String label = state.labels(node).stream().findFirst().orElse(null);
    List<Operator> bounding =
        top.key().descending()
            ? List.of(Operator.LESS, Operator.AT_MOST)
            : List.of(Operator.GREATER, Operator.AT_LEAST);
    Term.Call from =
        part.stream()
            .flatMap(
                each ->
                    each.terms().stream().filter(unused -> each instanceof Constraint.Condition))
            .filter(Term.Call.class::isInstance)
            .map(Term.Call.class::cast)
            .filter(
                call ->
                    bounding.contains(call.operator())
                        && call.argument(0) instanceof Term.Property property
                        && property.name().equals(key.name())
                        && Terms.isRef(property.owner(), node)
                        && state.bound.containsAll(Terms.reads(call.argument(1)))
                        && call.argument(1).type().isSingle()
                        && !Terms.canFail(call.argument(1)))
            .findFirst()
            .orElse(null);
    return Optional.of(
        new Access(
            List.of(node),
            false,
            Anchor.NOTHING,
            Access.SCAN + 3,
            nest -> {
              nest.settleLabels(node, label == null ? List.of() : List.of(label));
              nest.add(
                  new StartOp.Scan(
                      node,
                      new Source.Sorted(label, key, top.key().descending(), from, top.rows())),
                  null,
                  List.of(node));
              nest.add(new ValueOp.StopUnless(top.test().term()), top.test(), List.of());
            }));
  }

  private List<Variable> nodes() {
    return state.unbound(part).stream()
        .filter(v -> v.type().isOne(Type.Kind.NODE) && state.isFree(v))
        .toList();
  }

  /** What is said of a node alone. */
  private Anchor anchor(Variable node) {
    List<Constraint> own =
        part.stream()
            .filter(
                each ->
                    !Conditions.endsAt(each, any -> true)
                        && !(planning.top != null && each.equals(planning.top.test())))
            .filter(
                each ->
                    planning.requires(each).contains(node)
                        && planning.requires(each).stream()
                            .allMatch(v -> v.equals(node) || state.isBound(v)))
            .filter(each -> Conditions.opposite(each).isEmpty())
            .toList();
    return AccessPaths.anchor(state, own, state.bound);
  }

  private List<Constraint> links(Variable node) {
    return part.stream().filter(each -> Conditions.endsAt(each, node::equals)).toList();
  }

  private boolean isFirstLooseEnd(Variable node, Constraint link) {
    List<Variable> ends = List.copyOf(link.offers());
    Variable other = ends.get(0).equals(node) && ends.size() > 1 ? ends.get(1) : ends.get(0);
    return other.equals(node)
        || (links(other).size() == 1
            && anchor(other) == Anchor.NOTHING
            && (ends.get(0).equals(node) || other.equals(state.goal.target))
            && !(state.outputs.contains(other) && !other.equals(state.goal.target)));
  }

  private boolean endsOneWayLink(Variable node) {
    return part.stream()
        .anyMatch(
            each ->
                each instanceof Constraint.Link link
                    && link.to().equals(node)
                    && !link.from().equals(node)
                    && !state.isBound(link.from())
                    && !planning.searches.isReversible(link));
  }

  private Optional<HopKind> firstHop(Variable node, Constraint constraint) {
    if (constraint instanceof Constraint.Hop hop) {
      return Optional.of(state.side(hop, hop.from().equals(node)).kind());
    }
    Constraint.Link link = (Constraint.Link) constraint;
    boolean reversed = !link.from().equals(node);
    return reversed && !planning.searches.isReversible(link)
        ? Optional.empty()
        : planning
            .searches
            .firstEdge(link, reversed)
            .map(
                first ->
                    new HopKind(first.labels(), first.direction(), state.labels(node), List.of()));
  }
}
