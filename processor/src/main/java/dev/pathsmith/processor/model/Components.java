package dev.pathsmith.processor.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Connected components of variables. */
public final class Components {
  private Components() {}

  /** The largest sets that these overlap into, in the order of their first members. */
  public static List<Set<Variable>> of(List<? extends Collection<Variable>> joined) {
    List<Set<Variable>> components = new ArrayList<>();
    for (Collection<Variable> variables : joined) {
      List<Set<Variable>> touched =
          components.stream().filter(c -> !Collections.disjoint(c, variables)).toList();
      if (touched.isEmpty() && !variables.isEmpty()) {
        components.add(new LinkedHashSet<>(variables));
      } else if (!touched.isEmpty()) {
        List<Set<Variable>> others = touched.subList(1, touched.size());
        components.removeAll(others);
        others.forEach(touched.get(0)::addAll);
        touched.get(0).addAll(variables);
      }
    }
    return components;
  }
}
