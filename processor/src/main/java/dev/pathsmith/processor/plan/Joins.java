package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plans one JOIN. A block of plain matching that shares a node with the rows so far runs once for
 * each row, from that node. Any other runs once, into a hash table.
 */
final class Joins {
  private final Phase.Join join;
  private final Pipeline outer;
  private final Searches searches;
  private final List<Variable> shared;
  private final List<Variable> fresh;
  private final List<Variable> groups;

  Joins(Phase.Join join, Pipeline outer, Searches searches) {
    this.join = join;
    this.outer = outer;
    this.searches = searches;
    this.shared = join.columns().stream().filter(join.shared()::contains).toList();
    this.fresh =
        join.columns().stream().filter(c -> !shared.contains(c) && !c.type().isGroup()).toList();
    this.groups = join.columns().stream().filter(column -> column.type().isGroup()).toList();
  }

  void place(Set<Variable> later) {
    List<Variable> given = shared.stream().filter(this::canBeGiven).toList();
    List<Variable> loaded = Stream.concat(fresh.stream(), groups.stream()).toList();
    List<Type> types = new ArrayList<>(shared.stream().map(this::sharedType).toList());
    loaded.forEach(column -> types.add(column.type()));
    // Equal rows merge and unite their groups; the result is keyed by the shared columns alone.
    int keyCount = shared.size() + fresh.size();
    TableSpec seen = new TableSpec("seen", types.subList(0, keyCount), keyCount);
    TableSpec merged = new TableSpec("merged", types, keyCount);
    TableSpec joined = new TableSpec("joined", types, shared.size());
    Op.Run run =
        new Op.Run(
            "join",
            join.blocks().stream().map(b -> block(b, given, seen, merged, joined)).toList());
    if (!given.isEmpty()) {
      outer
          .nest()
          .addAll(
              (groups.isEmpty() ? List.of(seen, joined) : List.of(seen, merged, joined))
                  .stream().map(Op.Clear::new).toList());
      outer.nest().add(run);
    } else {
      if (join.builds() && !outer.nest().isEmpty()) {
        outer.hold("before join", outer.boundAmong(Reads.union(later, shared)), false);
      }
      outer.before(run);
    }
    outer.nest().add(new Op.Load(joined, Reads.refs(shared), loaded));
    outer.bound().addAll(loaded);
  }

  private List<Op> block(
      Phase.Block block, List<Variable> given, TableSpec seen, TableSpec merged, TableSpec joined) {
    Map<Variable, Variable> inputs = new LinkedHashMap<>();
    given.forEach(column -> inputs.putIfAbsent(source(block, column), column));
    Set<Variable> outputs = new LinkedHashSet<>(block.sources().values());
    Pipeline inner = new Pipeline(searches, inputs.keySet());
    inputs.forEach((variable, column) -> inner.nest().add(new Op.Assign(variable, column.ref())));
    inner.add(block.phases(), outputs);
    inner.match(new Demand(outputs, false, false, false));
    List<Term> key =
        Stream.concat(shared.stream(), fresh.stream())
            .<Term>map(c -> source(block, c).ref())
            .toList();
    List<Term> row = Stream.concat(key.stream(), Reads.refs(groups).stream()).toList();
    List<Op> nest = inner.nest();
    if (!groups.isEmpty()) {
      groups.forEach(group -> nest.add(new Op.NewGroup(group)));
      nest.add(new Op.Intern(merged, key, groups));
      groups.stream()
          .filter(block.sources()::containsKey)
          .forEach(g -> nest.add(new Op.Gather(g, source(block, g))));
    }

    nest.add(new Op.Distinct(seen, key));
    nest.add(new Op.Store(joined, row, false));
    return inner.finish();
  }

  private boolean canBeGiven(Variable column) {
    return column.type().isOne(Type.Kind.NODE)
        && join.blocks().stream().allMatch(block -> isMatchedIn(block, source(block, column)));
  }

  private static boolean isMatchedIn(Phase.Block block, Variable node) {
    if (!block.phases().stream().allMatch(Phase.Match.class::isInstance)) {
      return false;
    }
    return node.type().isOne(Type.Kind.NODE)
        && block.phases().stream()
            .flatMap(phase -> ((Phase.Match) phase).constraints().stream())
            .noneMatch(
                c -> c instanceof Constraint.Define define && define.variable().equals(node));
  }

  /** A column that is not held alike on every side is compared as boxed values. */
  private Type sharedType(Variable column) {
    Type type = column.type();
    boolean alike =
        join.blocks().stream()
            .map(block -> source(block, column).type())
            .allMatch(other -> other.kind() == type.kind() && other.arity() == type.arity());
    return alike ? type : Type.UNKNOWN;
  }

  private static Variable source(Phase.Block block, Variable column) {
    return Objects.requireNonNull(block.sources().get(column));
  }
}
