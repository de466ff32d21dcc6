package dev.pathsmith.engine.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Counts the elements that share each difference, so that a report stays short. */
final class Findings {
  private final String noun;
  private final IntFunction<String> describe;
  private final Map<String, Integer> counts = new TreeMap<>();
  private final Map<String, String> examples = new HashMap<>();

  Findings(String noun, IntFunction<String> describe) {
    this.noun = noun;
    this.describe = describe;
  }

  void add(int element, List<String> differences) {
    for (String difference : differences) {
      if (counts.merge(difference, 1, Integer::sum) == 1) {
        examples.put(difference, describe.apply(element));
      }
    }
  }

  Stream<String> lines() {
    return counts.entrySet().stream().map(found -> line(found.getKey(), found.getValue()));
  }

  private String line(String difference, int count) {
    String amount = count == 1 ? "1 " + noun + ", " : count + " " + noun + "s, such as ";
    return difference + ": " + amount + examples.get(difference);
  }
}
