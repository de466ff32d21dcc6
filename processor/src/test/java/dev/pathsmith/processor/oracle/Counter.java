package dev.pathsmith.processor.oracle;

import com.google.common.collect.Sets;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the counted nodes and edges of a pattern, for one assignment of the rest. */
final class Counter {
  private final List<Expr> conditions;
  private final Outline outline;
  private final Expressions expressions;
  private final Candidates candidates;

  Counter(Pattern pattern, Outline outline, Expressions expressions, Candidates candidates) {
    this.conditions = Syntax.conjuncts(pattern.where());
    this.outline = outline;
    this.expressions = expressions;
    this.candidates = candidates;
  }

  static boolean allows(Pattern.Count count, int size) {
    return count.min() <= size && size <= count.max();
  }

  static Row withCounter(Row row, Pattern.Count count, int size) {
    return count.counter() == null ? row : row.with(count.counter().text(), (long) size);
  }

  /** The parts of WHERE that narrow no count. */
  List<Expr> finalTests() {
    return conditions.stream().filter(condition -> counted(condition).isEmpty()).toList();
  }

  /** The row with its groups and counters, if every count holds. */
  Optional<Row> count(Row row) {
    Row match = row;
    for (String node : Sets.intersection(outline.nodes.keySet(), outline.counts.keySet())) {
      List<Outline.Hop> hops = outline.hops.stream().filter(hop -> hop.touches(node)).toList();
      List<Row> members =
          candidates.nodes(node, outline.nodes.get(node), row).stream()
              .map(candidate -> row.with(node, candidate))
              .filter(member -> expressions.at(member).holdAll(narrowingNode(node)))
              .filter(member -> hops.stream().allMatch(hop -> holds(hop, member)))
              .toList();
      if (!allows(outline.counts.get(node), members.size())) {
        return Optional.empty();
      }
      match = withGroup(match, node, members.stream().map(member -> member.get(node)));
      for (Outline.Hop hop : hops) {
        if (outline.counts.containsKey(hop.name())) {
          match = withGroup(match, hop.name(), members.stream().map(member -> links(hop, member)));
        }
      }
    }
    for (Outline.Hop hop : outline.hops) {
      if (outline.counts.containsKey(hop.name()) && !outline.isOnCountedNode(hop)) {
        if (!holds(hop, row)) {
          return Optional.empty();
        }
        match = withGroup(match, hop.name(), links(hop, row).stream());
      }
    }
    return Optional.of(match);
  }

  private boolean holds(Outline.Hop hop, Row row) {
    Pattern.Count count = outline.counts.get(hop.name());
    int size = links(hop, row).size();
    return count == null ? size > 0 : allows(count, size);
  }

  private List<Object> links(Outline.Hop hop, Row row) {
    List<Expr> narrowing =
        conditions.stream().filter(condition -> counted(condition).contains(hop.name())).toList();
    return candidates.links(hop, row).stream()
        .filter(link -> expressions.at(row.with(hop.name(), link)).holdAll(narrowing))
        .toList();
  }

  private List<Expr> narrowingNode(String node) {
    return conditions.stream().filter(part -> counted(part).equals(Set.of(node))).toList();
  }

  private Set<String> counted(Expr condition) {
    return Sets.intersection(Syntax.names(condition), outline.counts.keySet());
  }

  private Row withGroup(Row row, String name, Stream<?> members) {
    Object group = Values.union(members);
    return withCounter(row.with(name, group), outline.counts.get(name), Values.each(group).size());
  }
}
