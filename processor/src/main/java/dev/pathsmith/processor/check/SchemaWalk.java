package dev.pathsmith.processor.check;

import dev.pathsmith.processor.model.Regex;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Runs a path expression over sets of node types. It remembers results, as repeats may nest. */
final class SchemaWalk {
  private final BiFunction<Regex.Step, Set<String>, Set<String>> take;
  private final BiConsumer<Regex.Step, Set<String>> visit;
  private final IdentityHashMap<Regex, Map<Set<String>, Set<String>>> known =
      new IdentityHashMap<>();

  SchemaWalk(
      BiFunction<Regex.Step, Set<String>, Set<String>> take,
      BiConsumer<Regex.Step, Set<String>> visit) {
    this.take = take;
    this.visit = visit;
  }

  /** The types that a match can end at, if it starts at one of these. */
  Set<String> after(Regex regex, Set<String> start) {
    Map<Set<String>, Set<String>> results = known.computeIfAbsent(regex, unused -> new HashMap<>());
    Set<String> result = results.get(start);
    if (result == null) {
      result = compute(regex, start);
      results.put(Set.copyOf(start), result);
    }
    return result;
  }

  private Set<String> compute(Regex regex, Set<String> start) {
    if (regex instanceof Regex.Step step) {
      visit.accept(step, start);
      return take.apply(step, start);
    }
    Set<String> ends = new TreeSet<>();
    Set<String> at = start;
    if (regex instanceof Regex.Repeat repeat) {
      // Beyond any automaton's limit, which rejects the query next.
      for (int i = 0; i < Math.min(repeat.min(), 100_000); i++) {
        at = after(repeat.body(), at);
      }
      for (int i = repeat.min(); ends.addAll(at) && i < repeat.max(); i++) {
        at = after(repeat.body(), at);
      }
    } else if (regex instanceof Regex.Choice choice) {
      choice.options().forEach(option -> ends.addAll(after(option, start)));
    } else {
      for (Regex part : regex.children()) {
        at = after(part, at);
      }
      ends.addAll(at);
    }
    return ends;
  }
}
