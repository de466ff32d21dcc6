package dev.pathsmith.processor.explain.datalog;

import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A right-linear grammar for a path expression, whose terminals are its steps. A nonterminal is a
 * set of steps that may come next, as in the follow automaton. Unlike the DFA it needs no negation
 * to keep overlapping steps apart, which a Datalog program has no use for.
 */
final class Grammar {
  private static final int MAX_STEPS = 1000;

  private final List<Regex.Step> steps = new ArrayList<>();
  private final List<Set<Integer>> follows = new ArrayList<>();
  private final Piece whole;

  /** The numbers of the steps that may come next, and whether the path may end instead. */
  record Nonterminal(Set<Integer> next, boolean ends) {}

  /** A step, and what may follow it. */
  record Production(Regex.Step step, Nonterminal then) {}

  private record Piece(Set<Integer> first, Set<Integer> last, boolean mayBeEmpty) {
    static final Piece EMPTY = new Piece(Set.of(), Set.of(), true);

    Piece or(Piece other) {
      return new Piece(
          union(first, other.first), union(last, other.last), mayBeEmpty || other.mayBeEmpty);
    }
  }

  Grammar(Regex regex) {
    this.whole = piece(regex);
  }

  Nonterminal start() {
    return new Nonterminal(whole.first(), whole.mayBeEmpty());
  }

  List<Production> productions(Nonterminal left) {
    return left.next().stream()
        .sorted()
        .map(
            step ->
                new Production(
                    steps.get(step),
                    new Nonterminal(follows.get(step), whole.last().contains(step))))
        .toList();
  }

  private Piece piece(Regex regex) {
    if (regex instanceof Regex.Step step) {
      if (steps.size() == MAX_STEPS) {
        throw new Untranslatable(
            "with its repeats written out, a path passes the limit of " + MAX_STEPS + " steps");
      }
      Set<Integer> only = Set.of(steps.size());
      steps.add(step);
      follows.add(new HashSet<>());
      return new Piece(only, only, false);
    }
    if (regex instanceof Regex.Repeat repeat) {
      return repeat(repeat);
    }
    List<Piece> parts = regex.children().stream().map(this::piece).toList();
    return parts.stream()
        .reduce(regex instanceof Regex.Choice ? Piece::or : this::then)
        .orElseThrow();
  }

  private Piece repeat(Regex.Repeat repeat) {
    boolean unbounded = repeat.max() == Pattern.UNBOUNDED;
    int copies = unbounded ? Math.max(1, repeat.min()) : repeat.max();
    // From the last copy back, so that a{0,3} is (a/(a/a?)?)? and each step has one successor.
    Piece rest = Piece.EMPTY;
    for (int copy = copies; copy > 0; copy--) {
      Piece body = piece(repeat.body());
      if (unbounded && copy == copies) {
        join(body, body);
      }
      rest = then(body, rest);
      if (copy > repeat.min()) {
        rest = rest.or(Piece.EMPTY);
      }
    }
    return rest;
  }

  private Piece then(Piece a, Piece b) {
    join(a, b);
    return new Piece(
        a.mayBeEmpty() ? union(a.first(), b.first()) : a.first(),
        b.mayBeEmpty() ? union(a.last(), b.last()) : b.last(),
        a.mayBeEmpty() && b.mayBeEmpty());
  }

  private void join(Piece a, Piece b) {
    a.last().forEach(step -> follows.get(step).addAll(b.first()));
  }

  private static Set<Integer> union(Set<Integer> a, Set<Integer> b) {
    Set<Integer> both = new HashSet<>(a);
    both.addAll(b);
    return both;
  }
}
