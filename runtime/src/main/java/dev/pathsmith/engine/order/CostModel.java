package dev.pathsmith.engine.order;

import dev.pathsmith.storage.view.HopType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The orders of one pattern, as far as their cost goes. Generated code describes them once.
 *
 * <p>A task is a part of the pattern, and has one or more ways to be done. A way is a list of
 * steps, some of which run other tasks. Task 0 is the whole. Variables, hops, closures, arguments
 * and tasks are each numbered in the order that they are declared.
 */
public final class CostModel {
  /** Stands for no variable or task. */
  public static final int NONE = -1;

  final List<String[]> labels = new ArrayList<>();
  final List<HopType> hops = new ArrayList<>();
  final List<Closure> closures = new ArrayList<>();
  final List<Task> tasks = new ArrayList<>();

  /** The hops and the closures that leave each variable, as pairs of their numbers. */
  final List<int[]> hopsFrom = new ArrayList<>();

  final List<int[]> closuresFrom = new ArrayList<>();
  int arguments;
  int steps;

  /** A part of the pattern. */
  static final class Task {
    final List<List<Consumer<Estimator>>> ways = new ArrayList<>();
    double enough = Double.POSITIVE_INFINITY;
    int key = NONE;
    int scope = NONE;
    int fill = NONE;
  }

  /** Starts an empty one. */
  public CostModel() {}

  /** Declares a variable, with its labels if it is a node. */
  public CostModel variable(String... nodeLabels) {
    labels.add(nodeLabels);
    return this;
  }

  /** Declares hops. */
  public CostModel hops(HopType... types) {
    hops.addAll(List.of(types));
    return this;
  }

  /** Declares a path expression by the most edges of a match, and by its steps. */
  public CostModel closure(int maxLength, HopType... types) {
    closures.add(new Closure(maxLength, List.of(types)));
    return this;
  }

  /** Begins a task. */
  public CostModel task() {
    tasks.add(new Task());
    return this;
  }

  /** Says that the task stops at so many rows. */
  public CostModel stoppingAt(long rows) {
    latest().enough = (double) rows;
    return this;
  }

  /**
   * Says that the task's counts can be kept for each value of a node, while a second stays the
   * same, or be had at once from a third task.
   */
  public CostModel keptFor(int key, int scope, int fill) {
    latest().key = key;
    latest().scope = scope;
    latest().fill = fill;
    return this;
  }

  /** Begins a way to do the task. */
  public CostModel way() {
    latest().ways.add(new ArrayList<>());
    return this;
  }

  /** Says that the call's threads share the loop that follows. Each keeps counts of its own. */
  public CostModel shared() {
    return add(Estimator::share);
  }

  /** Loops over the nodes that have all these hops. */
  public CostModel scan(int node, int... along) {
    return add(estimator -> estimator.loops.scan(node, along));
  }

  /** Loops over the nodes in an order that an argument offers, up to the top so many. */
  public CostModel sorted(int node, int argument, long rows) {
    return uses(argument).add(estimator -> estimator.loops.sorted(node, argument, rows));
  }

  /** Loops over the elements or values that an argument lists. */
  public CostModel lookUp(int variable, int argument) {
    return uses(argument).add(estimator -> estimator.loops.lookUp(variable, argument));
  }

  /** Loops over about so many values that statistics say nothing of. */
  public CostModel loop(int variable, double count) {
    return add(estimator -> estimator.loops.guess(variable, count));
  }

  /** Binds a node that is another. */
  public CostModel same(int node, int other) {
    return add(estimator -> estimator.loops.same(node, other));
  }

  /** Loops over the nodes that all these reach; they are a variable and a hop in turn. */
  public CostModel expand(int node, int... sides) {
    return leaving(sides).add(estimator -> estimator.loops.expand(node, sides));
  }

  /** Loops over the ends of a search. */
  public CostModel search(int node, int from, int closure) {
    closuresFrom.add(new int[] {from, closure});
    return add(estimator -> estimator.loops.search(node, from, closure));
  }

  /** Loops over the ends of one search from all the starts. */
  public CostModel searchOnce(int node, int from, int closure) {
    return add(estimator -> estimator.loops.searchOnce(node, from, closure));
  }

  /** Tests that {@link #expand} would loop over nothing. */
  public CostModel noDegree(int... sides) {
    return leaving(sides).add(estimator -> estimator.tests.noDegree(sides));
  }

  /** Begins steps that run for each row, after which the rows are as before. */
  public CostModel enter() {
    return add(
        estimator -> estimator.outerRows.push(new double[] {estimator.rows, estimator.weight}));
  }

  /** Ends the steps that {@link #enter} began. */
  public CostModel leave() {
    return add(
        estimator -> {
          double[] outer = estimator.outerRows.pop();
          estimator.rows = outer[0];
          estimator.weight = outer[1];
        });
  }

  /** Counts what {@link #expand} would loop over. */
  public CostModel degree(int... sides) {
    return leaving(sides).add(estimator -> estimator.tests.degree(sides));
  }

  /** Counts the ways along two hops, through a node, in one tight loop. */
  public CostModel twoHops(int node, int from, int first, int second) {
    int[] sides = {from, first};
    return leaving(sides).add(estimator -> estimator.tests.twoHops(node, sides, second));
  }

  /** Tests for an edge, or for its absence. */
  public CostModel adjacent(int from, int hop, int to, boolean wanted) {
    return add(estimator -> estimator.tests.adjacent(from, hop, to, wanted));
  }

  /** Tests for a path. */
  public CostModel meet(int from, int closure, int to) {
    return add(estimator -> estimator.tests.meet(from, closure, to));
  }

  /** Tests that a node has its labels. */
  public CostModel hasLabel(int node) {
    return add(estimator -> estimator.tests.hasLabel(node));
  }

  /** Tests that a node or an edge is among those that an argument lists. */
  public CostModel isAmong(int variable, int argument) {
    return uses(argument).add(estimator -> estimator.tests.isAmong(variable, argument));
  }

  /** Does so much work for each row, and lets about this share of them through. */
  public CostModel test(double work, double share) {
    return add(estimator -> estimator.filter(work, share));
  }

  /** Lets through the rows for which a task has from {@code min} to {@code max} matches. */
  public CostModel bounded(int task, long min, long max) {
    return add(estimator -> estimator.tasks.bounded(task, min, max));
  }

  /** Multiplies each row by the matches of a task. */
  public CostModel times(int task) {
    return add(estimator -> estimator.tasks.times(task));
  }

  /** Goes on for each row of a task. */
  public CostModel then(int task) {
    return add(estimator -> estimator.tasks.run(task));
  }

  /** Loops over the different nodes that a task leads to. */
  public CostModel gather(int node, int task) {
    return add(estimator -> estimator.tasks.gather(node, task));
  }

  /** Empties a set of visited nodes. */
  public CostModel forget(int set) {
    return add(estimator -> estimator.emptyings.put(set, estimator.rows));
  }

  /** Drops the rows whose node is in such a set already. */
  public CostModel distinct(int node, int set) {
    return add(estimator -> estimator.loops.distinct(node, set));
  }

  /** Takes the matches of one task from those of another. */
  public CostModel subtract(int all, int except) {
    return add(estimator -> estimator.tasks.subtract(all, except));
  }

  private CostModel leaving(int[] sides) {
    for (int i = 0; i < sides.length; i += 2) {
      hopsFrom.add(new int[] {sides[i], sides[i + 1]});
    }
    return this;
  }

  private CostModel uses(int argument) {
    arguments = Math.max(arguments, argument + 1);
    return this;
  }

  private CostModel add(Consumer<Estimator> step) {
    List<List<Consumer<Estimator>>> ways = latest().ways;
    ways.get(ways.size() - 1).add(step);
    steps++;
    return this;
  }

  private Task latest() {
    return tasks.get(tasks.size() - 1);
  }
}
