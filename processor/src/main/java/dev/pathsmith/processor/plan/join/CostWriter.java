package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.Subplan;
import dev.pathsmith.processor.plan.op.TableSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the orders of a pattern to the runtime's cost model, as the calls that build it. */
final class CostWriter {
  private static final int NONE = -1;

  /**
   * A closure is sampled along so many of its steps, and a node is judged by so many of its labels.
   */
  private static final int MOST_STEPS = 8;

  private final Planning planning;
  private final long wanted;
  private final List<Costs.Call> calls = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<HopKind> hops = new ArrayList<>();
  private final List<List<Object>> closures = new ArrayList<>();
  private final List<Subplan> tasks = new ArrayList<>();
  private final List<TableSpec> sets = new ArrayList<>();
  private final List<Costs.Argument> arguments = new ArrayList<>();
  private final Set<Variable> starts = new LinkedHashSet<>();

  CostWriter(Planning planning, long wanted) {
    this.planning = planning;
    this.wanted = wanted;
  }

  Costs write(List<Op> ops) {
    call("task");
    if (wanted != Long.MAX_VALUE) {
      call("stoppingAt", wanted);
    }
    way(ops, false);
    for (int i = 0; i < tasks.size(); i++) {
      describe(tasks.get(i));
    }
    List<Costs.Call> all = new ArrayList<>();
    variables.forEach(
        variable ->
            all.add(
                new Costs.Call(
                    "variable",
                    planning.labels.getOrDefault(variable, List.of()).stream()
                        .limit(MOST_STEPS)
                        .map(Object.class::cast)
                        .toList())));
    hops.forEach(hop -> all.add(new Costs.Call("hops", List.of(hop))));
    closures.forEach(closure -> all.add(new Costs.Call("closure", closure)));
    all.addAll(calls);
    Map<Variable, Integer> nodes = new LinkedHashMap<>();
    starts.stream()
        .filter(planning.given::contains)
        .forEach(node -> nodes.put(node, variable(node)));
    boolean choices =
        tasks.stream()
            .anyMatch(
                task ->
                    task.ways().size() > 1
                        || task.isKept()
                        || task.ways().stream().anyMatch(way -> task.sharedScan(way).isPresent()));
    return new Costs(
        List.copyOf(all),
        List.copyOf(variables),
        List.copyOf(tasks),
        nodes,
        List.copyOf(arguments),
        choices);
  }

  private void call(String method, Object... given) {
    calls.add(new Costs.Call(method, List.of(given)));
  }

  int variable(Variable variable) {
    return number(variables, variable);
  }

  /** The number of a node that something leads on from. */
  int start(Variable node) {
    starts.add(node);
    return variable(node);
  }

  int hop(HopKind hop) {
    return number(hops, hop);
  }

  int set(TableSpec visited) {
    return number(sets, visited);
  }

  int task(Subplan subplan) {
    return 1 + number(tasks, subplan);
  }

  Stream<Object> sides(List<Side> sides) {
    return sides.stream().flatMap(side -> Stream.of(start(side.near()), hop(side.kind())));
  }

  int closure(SearchOp.Search search) {
    Regex regex = search.reversed() ? search.link().regex().reversed() : search.link().regex();
    Stream<HopKind> steps =
        regex.edgeSteps().stream()
            .map(
                step ->
                    new HopKind(
                        step.labels().negated()
                            ? List.of()
                            : step.labels().names().stream().limit(MOST_STEPS).toList(),
                        step.direction(),
                        List.of(),
                        List.of()));
    return number(
        closures,
        Stream.<Object>concat(
                Stream.of((int) Math.min(Integer.MAX_VALUE, maxLength(regex))),
                steps.distinct().limit(MOST_STEPS))
            .toList());
  }

  /** The number of a list whose size can be had before the pattern runs; empty if it cannot. */
  Optional<Integer> argument(@Nullable Source source, Term values) {
    boolean atHand =
        planning.given.containsAll(Terms.reads(values))
            && !Terms.canFail(values)
            && Terms.within(values).noneMatch(Term.Subquery.class::isInstance);
    return atHand
        ? Optional.of(number(arguments, new Costs.Argument(source, source == null ? values : null)))
        : Optional.empty();
  }

  private void describe(Subplan subplan) {
    Subplan.Head head = subplan.head();
    call("task");
    if (head.kind() == Subplan.Kind.TOTAL && head.enough() != Long.MAX_VALUE) {
      call("stoppingAt", head.enough());
    }
    if (subplan.isKept()) {
      List<Variable> scope = Objects.requireNonNull(head.scope());
      Subplan fill = subplan.fill();
      call(
          "keptFor",
          variable(Objects.requireNonNull(head.key())),
          scope.isEmpty() ? NONE : variable(scope.get(scope.size() - 1)),
          fill == null ? NONE : task(fill));
    }
    subplan.ways().forEach(way -> way(way, subplan.sharedScan(way).isPresent()));
  }

  private void way(List<Op> ops, boolean isShared) {
    call("way");
    if (isShared) {
      call("shared");
    }
    calls.addAll(new OpCosts(this).of(ops));
  }

  private static long maxLength(Regex regex) {
    if (regex instanceof Regex.Step step) {
      return step.direction() == Direction.STAY
          ? 0
          : step.isUnbounded()
              ? Integer.MAX_VALUE
              : Math.max(1, Math.min(MOST_STEPS, step.edgeSteps().size()));
    }
    LongStream inner = regex.children().stream().mapToLong(CostWriter::maxLength);
    long length = regex instanceof Regex.Choice ? inner.max().orElse(0) : inner.sum();
    return Math.min(
        Integer.MAX_VALUE, regex instanceof Regex.Repeat repeat ? length * repeat.max() : length);
  }

  private static <T> int number(List<T> known, T item) {
    if (!known.contains(item)) {
      known.add(item);
    }
    return known.indexOf(item);
  }
}
