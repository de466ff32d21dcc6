package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.automaton.Automata;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.automaton.EdgeOrder;
import dev.pathsmith.processor.automaton.Unfolder;
import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Warning;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Selector;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the algorithm for a link, and remembers the automata that it has built. */
public final class SearchChooser {
  private final LinkAutomata automata;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  /** Creates one for a query, or for a rule. */
  public SearchChooser(Unfolder unfolder) {
    this.automata = new LinkAutomata(unfolder);
  }

  /** What the searches so far deserve a warning for. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether a link can be searched from its end: its reverse automaton may pass the limits. */
  boolean isReversible(Constraint.Link link) {
    Constraint.Link binding = link.isPlainWalk() ? link : link.asWalk(link.from(), link.to());
    return automata.find(LinkAutomata.request(link, true, false, List.of(), false)).isPresent()
        && (link.valueVariables().isEmpty()
            || automata
                .find(LinkAutomata.request(binding, true, false, link.valueVariables(), false))
                .isPresent());
  }

  /** The edges that every path must begin with, if they are of one label and direction. */
  Optional<HopKind> firstEdge(Constraint.Link link, boolean reversed) {
    Automaton automaton =
        automata.require(LinkAutomata.request(link, reversed, false, List.of(), false)).automaton();
    Set<Optional<HopKind>> firsts = new HashSet<>();
    for (Automaton.Start start : automaton.starts()) {
      if (automaton.accepting().get(start.state())) {
        return Optional.empty();
      }
      for (Automaton.Transition step : automaton.leaving(start.state())) {
        firsts.add(
            Optional.ofNullable(step.label())
                .map(label -> new HopKind(List.of(label), step.direction(), List.of(), List.of())));
      }
    }
    return firsts.size() == 1 ? firsts.iterator().next() : Optional.empty();
  }

  /** The operator for a link all of whose variables are bound. */
  Op check(Constraint.Link link) {
    if (!LinkAutomata.isLeftToRule(link)) {
      return search(link, false, true, List.of(), false);
    }
    Regex.Step use = (Regex.Step) link.regex();
    boolean forward = use.direction() == Direction.FORWARD;
    return new ValueOp.Filter(
        new Term.Holds(
            Objects.requireNonNull(use.rule()),
            (forward ? link.from() : link.to()).ref(),
            (forward ? link.to() : link.from()).ref()));
  }

  /**
   * The search that lists the paths which a fold stands for. Only the data's cycles make folding
   * them costly.
   */
  public SearchOp.Search folded(Constraint.Link link, boolean reversed, boolean endGiven) {
    SearchOp.Search search =
        choose(LinkAutomata.request(link, reversed, endGiven, List.of(), false), endGiven, false);
    if (mayBeExponential(search)) {
      warnings.add(
          new Diagnostic(
              Warning.EXPONENTIAL,
              link.span(),
              "cycles in the data are what costs here: the paths are not listed, but the time is exponential in the size of the largest strongly connected component",
              "if the data has no large cycles, suppress this warning; otherwise bound the repeat as in {1,5}, or set a timeout"));
    }
    return search;
  }

  /**
   * The search that a rule's own class runs, with the rule unfolded as far as the given ends allow.
   *
   * @param known those of them that its tests may read
   */
  public SearchOp.Search unfolded(
      Constraint.Link link, boolean reversed, boolean endGiven, Set<Variable> known) {
    return search(new LinkAutomata.Request(link, reversed, List.of(), known), endGiven, false);
  }

  /** The search for a link. One that binds variables must be a plain walk. */
  public SearchOp.Search search(
      Constraint.Link link,
      boolean reversed,
      boolean endGiven,
      List<Variable> unbound,
      boolean lazy) {
    return search(LinkAutomata.request(link, reversed, endGiven, unbound, lazy), endGiven, lazy);
  }

  private SearchOp.Search search(LinkAutomata.Request request, boolean endGiven, boolean lazy) {
    SearchOp.Search search = choose(request, endGiven, lazy);
    if (mayBeExponential(search)) {
      warnOfListing(search.link());
    }
    return search;
  }

  private SearchOp.Search choose(LinkAutomata.Request request, boolean endGiven, boolean lazy) {
    Constraint.Link link = request.link();
    Automata built = automata.require(request);
    Automaton automaton = built.automaton();
    Selector selector = link.selector();
    Mode mode = link.mode();
    boolean remembers =
        automaton.readsPrevious() || (link.cost() != null && Previous.isIn(link.cost()));
    Difficulty difficulty =
        mode == Mode.WALK
            ? null
            : remembers
                ? automata
                    .require(LinkAutomata.request(link, false, false, List.of(), true))
                    .difficultyAfterPrevious(link)
                : built.difficulty();
    // With previous, the class only decides the warning: the search stays exact whatever the data.
    boolean cuts = !remembers && difficulty != null && difficulty.allowsCutsAfterFirstStep();
    // The best walk of a restricted expression has no repeat, but its runners-up may.
    if (cuts && !ranks(selector) && !(selector instanceof Selector.All)) {
      if (difficulty instanceof Difficulty.Restricted) {
        mode = Mode.WALK;
      } else if (mode == Mode.ACYCLIC) {
        automaton =
            automaton.guardedBy(
                Terms.not(
                    Terms.equal(
                        Subject.NODE.ref(), (request.reversed() ? link.to() : link.from()).ref())));
        mode = Mode.WALK;
      }
    }

    Algorithm algorithm;
    if (selector instanceof Selector.All) {
      algorithm = Algorithm.ALL_PATHS;
    } else if (selector instanceof Selector.AllShortest) {
      algorithm =
          mode == Mode.WALK || (cuts && mode == Mode.SIMPLE)
              ? Algorithm.ALL_SHORTEST
              : Algorithm.RANKED_PATHS;
    } else if (ranks(selector)) {
      algorithm = mode == Mode.WALK ? Algorithm.SHORTEST_WALKS : Algorithm.RANKED_PATHS;
    } else if (mode != Mode.WALK) {
      algorithm = Algorithm.SIMPLE_PATHS;
    } else if (remembers) {
      algorithm = afterPrevious(link.cost(), automaton, request.reversed());
    } else if (selector == null) {
      algorithm = endGiven && request.unbound().isEmpty() ? Algorithm.MEET : Algorithm.REACH;
    } else {
      Algorithm between =
          selector instanceof Selector.Shortest ? Algorithm.BOTH_ENDS : Algorithm.CHEAPEST_BETWEEN;
      algorithm = endGiven ? between : Algorithm.BEST_WALKS;
    }
    automaton = algorithm == Algorithm.REACH ? automaton.withOneEnd() : automaton;
    return new SearchOp.Search(
        link, request.reversed(), endGiven, algorithm, mode, automaton, difficulty, lazy, false);
  }

  private static Algorithm afterPrevious(
      @Nullable Term cost, Automaton automaton, boolean reversed) {
    if (cost == null || EdgeOrder.arrival(cost).isEmpty()) {
      return Algorithm.BEST_WALKS;
    }
    if (reversed) {
      return Algorithm.ARRIVALS_BACKWARDS;
    }
    return EdgeOrder.arrival(cost, automaton).isPresent()
        ? Algorithm.EARLIEST_ARRIVALS
        : Algorithm.ARRIVALS_BY_BREADTH;
  }

  private static boolean ranks(@Nullable Selector selector) {
    return selector instanceof Selector.Shortest shortest && shortest.count() > 1;
  }

  private static boolean mayBeExponential(SearchOp.Search search) {
    Constraint.Link link = search.link();
    return link.mayCycle()
        && ((link.selector() instanceof Selector.All && link.regex().isUnbounded())
            || search.difficulty() instanceof Difficulty.Hard);
  }

  private void warnOfListing(Constraint.Link link) {
    if (link.selector() instanceof Selector.All && link.regex().isUnbounded()) {
      warnings.add(
          new Diagnostic(
              Warning.EXPONENTIAL,
              link.span(),
              "there may be exponentially many such paths, and ALL lists every one",
              "use SHORTEST k or ALL SHORTEST, bound the repeat as in {1,5}, or set a timeout"));
    } else {
      warnings.add(
          new Diagnostic(
              Warning.EXPONENTIAL,
              link.span(),
              link.mode()
                  + " may take exponential time here: cutting a loop out of a match can leave no match",
              "drop "
                  + link.mode()
                  + " if a walk will do, bound the repeats as in {1,5}, or set a timeout"));
    }
  }
}
