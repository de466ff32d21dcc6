package dev.pathsmith.processor.language.compare;

import com.google.common.collect.Sets;
import dev.pathsmith.engine.count.Memo;
import dev.pathsmith.engine.order.JoinOrderer;
import dev.pathsmith.processor.algebra.Rewrites;
import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.plan.Procedure;
import dev.pathsmith.processor.plan.Program;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.Question;
import dev.pathsmith.processor.plan.op.RuleOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.testing.Instance;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the compared queries have reached of the compiler, and of the choices that they make as they
 * run.
 */
public final class Coverage {
  private static final String SPLIT = "a split between threads";

  private static final String KNOWN_START = "a test that reads the node that a search starts at";
  private static final String KNOWN_END = "a test that reads the node that a search must end at";
  private static final String RULE_AS_STEP = "a step that is a rule";
  private static final String RULE_AS_TEST = "a test that asks a rule";

  private record Way(Class<?> query, String orderer, int task, int way) {}

  private final Set<String> reached = new HashSet<>();
  private final List<SearchOp.Search> searches = new ArrayList<>();
  private final Set<Way> offered = new HashSet<>();
  private final Set<Way> taken = new HashSet<>();

  /** Creates one that has reached nothing. */
  public Coverage() {}

  /** The rewrites, operators, factors, sources and uses of a memo that nothing has reached. */
  public Set<String> unreached() {
    Set<String> all = new TreeSet<>(Rewrites.names());
    Stream.of(Op.class, Factor.class, Source.class).flatMap(Coverage::kinds).forEach(all::add);
    Stream.of(Memo.Use.values()).forEach(use -> all.add(use.name()));
    all.add(SPLIT);
    // Only the code of a rule has these.
    kinds(RuleOp.class).forEach(all::remove);
    all.removeAll(reached);
    return all;
  }

  /** The methods, questions and operators of rules that nothing has reached. */
  public Set<String> unreachedByRules() {
    Set<String> all = new TreeSet<>(List.of(KNOWN_START, KNOWN_END, RULE_AS_STEP, RULE_AS_TEST));
    kinds(RuleOp.class).forEach(all::add);
    for (Question.Asks asks : Question.Asks.values()) {
      all.add(Procedure.Method.DIRECT + " " + asks);
      all.add(
          (asks == Question.Asks.BETWEEN ? Procedure.Method.RACE : Procedure.Method.FIXPOINT)
              + " "
              + asks);
    }
    all.removeAll(reached);
    return all;
  }

  /** The algorithms that have run with the edge before in their states, from that end of a link. */
  public Set<Algorithm> afterPrevious(boolean reversed) {
    return searches.stream()
        .filter(search -> search.remembersEdges() && search.reversed() == reversed)
        .map(SearchOp.Search::algorithm)
        .collect(Collectors.toSet());
  }

  /** The operators and passes of totals over all paths that nothing has reached. */
  public Set<String> unreachedByTotals() {
    Set<String> all = new TreeSet<>(kinds(FoldOp.class).toList());
    Stream.of(Stage.Pass.values()).forEach(pass -> all.add(pass.name()));
    all.removeAll(reached);
    return all;
  }

  /** Of the ways of subplans that only a choice leads to, the share that has been chosen. */
  public double shareOfWaysChosen() {
    return (double) taken.size() / offered.size();
  }

  /** Those of the same ways that have never been chosen. */
  public Set<?> waysNotChosen() {
    return Sets.difference(offered, taken);
  }

  @Override
  public String toString() {
    return "%d of %d ways chosen, unreached: %s"
        .formatted(taken.size(), offered.size(), unreached());
  }

  void note(Plan plan) {
    reached.addAll(plan.algebra().rewrites());
    noteOperators(plan);
    for (Procedure procedure : plan.procedures()) {
      reached.add(procedure.method() + " " + procedure.question().asks());
      noteOperators(procedure);
    }
  }

  private void note(SearchOp.Search search) {
    searches.add(search);
    Automaton automaton = search.automaton();
    Map.of(
            KNOWN_START, search.variablesTested().contains(search.start()),
            KNOWN_END, search.variablesTested().contains(search.end()),
            RULE_AS_STEP, automaton.transitions().stream().anyMatch(step -> step.rule() != null),
            RULE_AS_TEST, automaton.guards().flatMap(Question::in).findAny().isPresent())
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .forEach(way -> reached.add(way.getKey()));
  }

  private void noteOperators(Program program) {
    program.searches().forEach(this::note);
    for (Op op : program.allOps()) {
      reached.add(name(op.getClass()));
      if (op instanceof FoldOp.Solve solve) {
        reached.add(solve.folding().stage().pass().name());
      } else if (op instanceof StartOp.Scan scan) {
        reached.add(name(scan.source().getClass()));
      } else if (op instanceof CountOp.Weigh weigh) {
        reached.add(name(weigh.factor().getClass()));
      } else if (op instanceof CountOp.Require require) {
        reached.add(name(require.factor().getClass()));
      }
    }
  }

  /** Lends a second thread, and notes that one was asked for. */
  Executor executor() {
    return task -> {
      reached.add(SPLIT);
      ForkJoinPool.commonPool().execute(task);
    };
  }

  /** Notes the choices that the idle query objects of a repository over a fixed graph last made. */
  void noteChoices(Instance instance) {
    Object pool = read(read(read(instance, "repository"), "session"), "fixed");
    for (Object[] idle : (Object[][]) read(pool, "byMethod")) {
      for (Field field : idle == null ? new Field[0] : idle[0].getClass().getDeclaredFields()) {
        if (field.getType() == JoinOrderer.class
            && read(idle[0], field.getName()) instanceof JoinOrderer orderer) {
          note(idle[0].getClass(), field.getName(), orderer);
        }
      }
    }
  }

  private void note(Class<?> query, String name, JoinOrderer orderer) {
    List<?> tasks = (List<?>) read(read(orderer, "model"), "tasks");
    long[] allowances = (long[]) read(read(orderer, "choices"), "allowances");
    Memo.Use[] uses = (Memo.Use[]) read(read(orderer, "choices"), "uses");
    for (int task = 0; task < tasks.size(); task++) {
      for (int way = ((List<?>) read(tasks.get(task), "ways")).size() - 1; way > 0; way--) {
        offered.add(new Way(query, name, task, way));
      }
      if (orderer.way(task) > 0) {
        taken.add(new Way(query, name, task, orderer.way(task)));
      }
      // A task that the chosen order does not count has no allowance.
      if (allowances[task] > 0) {
        reached.add(uses[task].name());
      }
    }
  }

  private static Stream<String> kinds(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(Coverage::kinds)
        : Stream.of(name(type));
  }

  private static String name(Class<?> kind) {
    return kind.getEnclosingClass().getSimpleName() + "." + kind.getSimpleName();
  }

  private static @Nullable Object read(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }
}
