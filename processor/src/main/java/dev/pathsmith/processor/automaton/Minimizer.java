package dev.pathsmith.processor.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Merges equivalent states, and numbers the rest breadth first, so that equal languages give equal
 * automata. It refines blocks of states, looking again only at those whose successors have moved.
 */
final class Minimizer {
  private final Dfa dfa;
  private final Diagrams diagrams;
  private final Limits limits;
  private final int[] blockOf;
  private final List<Integer> blockSizes = new ArrayList<>();

  private Minimizer(Dfa dfa, Diagrams diagrams, Limits limits) {
    this.dfa = dfa;
    this.diagrams = diagrams;
    this.limits = limits;
    this.blockOf = new int[dfa.states().size()];
    Arrays.fill(blockOf, 1, blockOf.length, 1);
    blockSizes.addAll(List.of(1, blockOf.length - 1));
  }

  static Dfa minimize(Dfa dfa, Diagrams diagrams, Limits limits) {
    Minimizer minimizer = new Minimizer(dfa, diagrams, limits);
    minimizer.refine();
    return minimizer.renumber();
  }

  private void refine() {
    List<List<Integer>> predecessors =
        Stream.<List<Integer>>generate(ArrayList::new).limit(blockOf.length).toList();
    Set<Integer> stale = new TreeSet<>();
    for (int state = 1; state < blockOf.length; state++) {
      stale.add(state);
      for (int next : dfa.states().get(state).successors(diagrams)) {
        predecessors.get(next).add(state);
      }
    }
    while (!stale.isEmpty()) {
      Map<Integer, Map<Dfa.State, List<Integer>>> splits = new TreeMap<>();
      for (int state : stale) {
        limits.spend(100);
        splits
            .computeIfAbsent(blockOf[state], unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                dfa.states().get(state).map(diagrams, s -> blockOf[s]), unused -> new ArrayList<>())
            .add(state);
      }
      stale.clear();
      splits.forEach(
          (block, groups) ->
              split(block, groups.values()).forEach(s -> stale.addAll(predecessors.get(s))));
    }
  }

  /** Moves groups out of a block, and returns the states that moved. */
  private List<Integer> split(int block, Collection<List<Integer>> groups) {
    List<List<Integer>> leaving = new ArrayList<>(groups);
    if (groups.stream().mapToInt(List::size).sum() == blockSizes.get(block)) {
      leaving.remove(Collections.max(groups, Comparator.comparing(List::size)));
    }
    for (List<Integer> group : leaving) {
      group.forEach(state -> blockOf[state] = blockSizes.size());
      blockSizes.set(block, blockSizes.get(block) - group.size());
      blockSizes.add(group.size());
    }
    return leaving.stream().flatMap(List::stream).toList();
  }

  private Dfa renumber() {
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, Dfa.DEAD));
    List<Integer> representatives = new ArrayList<>(List.of(Dfa.DEAD));
    IntUnaryOperator number =
        state ->
            numbers.computeIfAbsent(
                blockOf[state],
                unused -> {
                  representatives.add(state);
                  return representatives.size() - 1;
                });
    int start = diagrams.map(dfa.start(), number);
    List<Dfa.State> states = new ArrayList<>();
    while (states.size() < representatives.size()) {
      states.add(dfa.states().get(representatives.get(states.size())).map(diagrams, number));
    }
    return new Dfa(start, states);
  }
}
