package dev.pathsmith.processor.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Suffix-language containment. It runs the automaton from two states at once, which is quadratic in
 * the states at worst. Tests are taken to be independent, so it errs only towards "harder".
 */
final class Containment {
  private static final int ENDLESS = Integer.MAX_VALUE;
  private static final int MAX_PAIRS = 20_000;

  private final Dfa dfa;
  private final Diagrams diagrams;
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Pair, Integer> ids = new HashMap<>();
  private final List<Set<Integer>> pairSuccessors = new ArrayList<>();

  /** Asks what is accepted from {@code later} but not from {@code earlier}. */
  private record Pair(int later, int earlier) {}

  private Containment(Dfa dfa, Diagrams diagrams) {
    this.dfa = dfa;
    this.diagrams = diagrams;
  }

  static Difficulty classify(Dfa dfa, Diagrams diagrams) {
    return new Containment(dfa, diagrams).classify();
  }

  private Difficulty classify() {
    int size = dfa.states().size();
    List<Set<Integer>> successors = dfa.states().stream().map(s -> s.successors(diagrams)).toList();
    int[] depths = longestPaths(successors, state -> true);
    int deepest = Arrays.stream(depths).max().orElse(0);
    boolean small = size - 1 <= Long.SIZE;
    for (int earlier = 1; earlier < size; earlier++) {
      for (int later :
          small ? IntStream.range(1, size).boxed().toList() : successors.get(earlier)) {
        id(later, earlier);
      }
    }
    if (!explore()) {
      return deepest == ENDLESS
          ? new Difficulty.Hard(List.of())
          : new Difficulty.Tractable(deepest, 0, true);
    }
    int[] excess = excess();
    // The suffix that each depth needs: one more than the longest word that a cut there can lose.
    TreeMap<Integer, Integer> needed = new TreeMap<>();
    for (int earlier = 1; earlier < size; earlier++) {
      for (int later : successors.get(earlier)) {
        needed.merge(depths[earlier], excess[id(later, earlier)], Math::max);
      }
    }
    Difficulty.Tractable best = null;
    int suffix = 0;
    needed.putIfAbsent(-1, 0);
    for (Map.Entry<Integer, Integer> entry : needed.descendingMap().entrySet()) {
      int prefix = entry.getKey() + 1;
      if (entry.getKey() != ENDLESS
          && suffix != ENDLESS
          && (best == null
              || prefix + suffix
                  < best.prefix() + best.suffix() + (suffix == best.suffix() ? 1 : 0))) {
        best = new Difficulty.Tractable(prefix, suffix, deepest != ENDLESS);
      }
      suffix = Math.max(suffix, entry.getValue());
    }
    if (best == null) {
      return new Difficulty.Hard(small ? covers(excess) : List.of());
    }
    return best.prefix() + best.suffix() == 0 ? new Difficulty.Restricted() : best;
  }

  private List<Long> covers(int[] excess) {
    List<Long> covers = new ArrayList<>();
    for (int earlier = 1; earlier < dfa.states().size(); earlier++) {
      long bits = 0;
      for (int later = 1; later < dfa.states().size(); later++) {
        bits |= excess[id(later, earlier)] == 0 ? 1L << (later - 1) : 0;
      }
      covers.add(bits);
    }
    return covers;
  }

  private boolean explore() {
    while (pairSuccessors.size() < pairs.size() && pairs.size() <= MAX_PAIRS) {
      Pair pair = pairs.get(pairSuccessors.size());
      Dfa.State later = dfa.states().get(pair.later());
      Dfa.State earlier = dfa.states().get(pair.earlier());
      Set<Integer> next = new TreeSet<>();
      if (pair.later() != pair.earlier()) {
        step(later.forward(), earlier.forward(), next);
        step(later.backward(), earlier.backward(), next);
      }
      pairSuccessors.add(next);
    }
    return pairs.size() <= MAX_PAIRS;
  }

  private void step(Dfa.Fan later, Dfa.Fan earlier, Set<Integer> next) {
    IntBinaryOperator note =
        (a, b) -> {
          if (a != Dfa.DEAD) {
            next.add(id(a, b));
          }
          return 0;
        };
    diagrams.combine(later.other(), earlier.other(), note);
    Stream.concat(later.byLabel().keySet().stream(), earlier.byLabel().keySet().stream())
        .distinct()
        .forEach(label -> diagrams.combine(later.on(label), earlier.on(label), note));
  }

  /** For each pair, one more than the longest word that tells its states apart; 0 if none does. */
  private int[] excess() {
    List<Set<Integer>> predecessors =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(pairs.size()).toList();
    BitSet differing = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int id = 0; id < pairs.size(); id++) {
      for (int next : pairSuccessors.get(id)) {
        predecessors.get(next).add(id);
      }
      Pair pair = pairs.get(id);
      if (dfa.states().get(pair.later()).accepting()
          && !dfa.states().get(pair.earlier()).accepting()) {
        open.add(id);
      }
    }
    while (!open.isEmpty()) {
      int id = open.remove();
      if (!differing.get(id)) {
        differing.set(id);
        open.addAll(predecessors.get(id));
      }
    }
    int[] longest = longestPaths(predecessors, differing::get);
    Arrays.setAll(
        longest, id -> !differing.get(id) ? 0 : longest[id] == ENDLESS ? ENDLESS : longest[id] + 1);
    return longest;
  }

  /** The longest path into each included node; {@link #ENDLESS} at or after a cycle. */
  private static int[] longestPaths(List<Set<Integer>> successors, IntPredicate included) {
    int[] waitingFor = new int[successors.size()];
    int[] longest = new int[successors.size()];
    List<Integer> nodes = IntStream.range(0, successors.size()).filter(included).boxed().toList();
    nodes.forEach(node -> successors.get(node).forEach(next -> waitingFor[next]++));
    Deque<Integer> ready =
        new ArrayDeque<>(nodes.stream().filter(node -> waitingFor[node] == 0).toList());
    while (!ready.isEmpty()) {
      int node = ready.remove();
      for (int next : successors.get(node)) {
        longest[next] = Math.max(longest[next], longest[node] + 1);
        if (--waitingFor[next] == 0) {
          ready.add(next);
        }
      }
    }
    Arrays.setAll(longest, node -> waitingFor[node] > 0 ? ENDLESS : longest[node]);
    return longest;
  }

  private int id(int later, int earlier) {
    Pair pair = new Pair(later, earlier);
    Integer known = ids.putIfAbsent(pair, pairs.size());
    if (known == null) {
      pairs.add(pair);
    }
    return known != null ? known : pairs.size() - 1;
  }
}
