package dev.pathsmith.engine.order;

import dev.pathsmith.engine.count.Memo;
import dev.pathsmith.storage.view.Statistics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Estimates the steps that run another task, and picks the cheapest way to do each. */
final class TaskCosts {
  /** Keeping counts pays if a node is asked of this often, on average. */
  private static final double WORTH_KEEPING = 1.4;

  private static final double LOOK_UP = 4;

  /** Of many estimates the least is likely too low, and a fill also writes all over memory. */
  private static final double FILL_SURCHARGE = 0.4;

  private static final double LEAST_SCANNED = 0.25;

  private final Estimator estimator;

  /** Where choices are noted, while the way being followed is the one that will run. */
  @Nullable Choices choices;

  /** Whether to try only the first way of each task. */
  boolean firstWaysOnly;

  TaskCosts(Estimator estimator) {
    this.estimator = estimator;
  }

  /** Follows the cheapest way of a task. */
  void run(int number) {
    CostModel.Task task = estimator.model.tasks.get(number);
    Choices noting = choices;
    int best = 0;
    if (task.ways.size() > 1 && !firstWaysOnly) {
      choices = null;
      Mark start = mark();
      Mark cheapest = start;
      double least = Double.NaN;
      for (int way = 0; way < task.ways.size(); way++) {
        follow(task, way);
        double cost = estimator.figures.statistics.weigh(estimator.work - start.work);
        if (way == 0 || cost < least) {
          best = way;
          least = cost;
          cheapest = mark();
        }
        restore(start);
      }
      choices = noting;
      if (noting == null) {
        restore(cheapest);
        return;
      }
    }
    Mark before = mark();
    follow(task, best);
    if (noting != null) {
      noting.ways[number] = best;
      noting.works[number] =
          estimator.figures.statistics.weigh(estimator.work - before.work)
              / Math.max(1, before.rows);
    }
  }

  void times(int task) {
    double matches = matches(task);
    estimator.rows *= Math.min(1, share(task, matches));
    estimator.weight *= matches / Math.max(Math.min(1, share(task, matches)), Double.MIN_NORMAL);
  }

  void bounded(int task, long min, long max) {
    double matches = matches(task);
    double some = Math.min(1, share(task, matches));
    estimator.rows *=
        min > 0
            ? some * Math.min(1, Math.max(1, matches) / min)
            : max == 0 ? Math.max(0.05, 1 - some) : 1;
  }

  void gather(int node, int task) {
    double rounds = estimator.rows;
    double before = estimator.work;
    double fixedBefore = estimator.fixedWork;
    run(task);
    estimator.loops.merge(node, rounds);
    estimator.work += 4 * estimator.rows;
    estimator.fixedWork = fixedBefore + estimator.work - before;
  }

  void subtract(int all, int except) {
    double calls = estimator.rows;
    double weight = estimator.weight;
    for (int task : new int[] {except, all}) {
      estimator.rows = calls;
      estimator.weight = weight;
      if (estimator.model.tasks.get(task).key != CostModel.NONE) {
        times(task);
      } else {
        run(task);
      }
      estimator.work += 2 * estimator.rows;
    }
  }

  private double share(int task, double matches) {
    return Math.min(matches, passing[task]);
  }

  /** The matches of a task for each row. The work is that of the cheapest way to have them. */
  private double matches(int number) {
    CostModel.Task task = estimator.model.tasks.get(number);
    Mark start = mark();
    if (task.key == CostModel.NONE) {
      return count(number, start, start.rows);
    }
    Origin origin = estimator.origin(task.key);
    FewNodes few = estimator.few[task.key];
    int[] leftBy = estimator.leftBy;
    double distinct = Math.min(start.rows, distinct(task, origin, start.rows));
    if (task.scope == CostModel.NONE && estimator.threads > 1) {
      distinct =
          Math.max(
              distinct,
              estimator.threads * Origin.distinct(start.rows / estimator.threads, distinct));
    }
    boolean keeps =
        estimator.figures.statistics.weigh(start.rows)
            > WORTH_KEEPING * estimator.figures.statistics.weigh(distinct);
    if (keeps) {
      estimator.narrow(task.key, origin.once(distinct));
      estimator.forgetLoops();
    }
    double matches = count(number, start, keeps ? distinct : start.rows);
    estimator.work += keeps ? LOOK_UP * (start.rows + distinct) : 0;
    Memo.Use use = keeps ? Memo.Use.ON_DEMAND : Memo.Use.NONE;
    if (task.fill != CostModel.NONE && !firstWaysOnly && isFillingCheaper(task, start)) {
      use = Memo.Use.ALL_AT_ONCE;
    }
    if (choices != null) {
      choices.use(number, use, start.rows);
    }
    estimator.narrow(task.key, origin);
    estimator.few[task.key] = few;
    estimator.leftBy = leftBy;
    return matches;
  }

  private double count(int task, Mark start, double calls) {
    estimator.rows = Math.max(calls, Double.MIN_NORMAL);
    estimator.weight = 1;
    double asked = estimator.rows;
    run(task);
    double matches = estimator.rows / asked * estimator.weight;
    if (passing.length == 0) {
      passing = new double[estimator.model.tasks.size()];
    }
    passing[task] = estimator.rows / asked;
    estimator.work += 2 * asked;
    estimator.rows = start.rows;
    estimator.weight = start.weight;
    return matches;
  }

  /** Leaves the work as that of the cheaper of the two. */
  private boolean isFillingCheaper(CostModel.Task task, Mark start) {
    Mark onDemand = mark();
    Choices noting = choices;
    choices = null;
    fill(task, start);
    Statistics statistics = estimator.figures.statistics;
    boolean cheaper =
        statistics.weigh(estimator.work - start.work)
            < statistics.weigh(onDemand.work - start.work);
    choices = noting;
    if (!cheaper) {
      restore(onDemand);
    } else if (noting != null) {
      fill(task, start);
    }
    return cheaper;
  }

  private void fill(CostModel.Task task, Mark start) {
    restore(new Mark(scopes(task, start.rows), 1, start.work, start.fixedWork));
    estimator.forgetLoops();
    run(task.fill);
    restore(
        new Mark(
            start.rows,
            start.weight,
            estimator.work
                + FILL_SURCHARGE * (estimator.work - start.work)
                + LOOK_UP / 2 * start.rows,
            start.fixedWork + (task.scope == CostModel.NONE ? estimator.work - start.work : 0)));
  }

  /** How often a task's scope changes in so many calls. */
  private double scopes(CostModel.Task task, double rows) {
    return task.scope == CostModel.NONE
        ? estimator.threads
        : Math.max(1, Math.min(rows, estimator.origin(task.scope).rows()));
  }

  /** How many different values a task's key has, counting each again when its scope changes. */
  private double distinct(CostModel.Task task, Origin origin, double rows) {
    if (task.scope == CostModel.NONE) {
      return origin.distinct()
          * Math.sqrt(Math.min(1, rows / Math.max(origin.rows(), Double.MIN_NORMAL)));
    }
    double scopes = scopes(task, rows);
    double crowding =
        origin.hop() == CostModel.NONE ? 1 : estimator.figures.hop(origin.hop()).crowdingBack();
    double likely =
        origin.hop() == CostModel.NONE
            ? origin.population()
            : Math.max(1, estimator.figures.hop(origin.hop()).pairs() / crowding);
    return origin.distinct() >= origin.rows()
        ? rows
        : scopes * Origin.distinct(rows / scopes, likely);
  }

  private void follow(CostModel.Task task, int way) {
    Mark start = mark();
    double outer = estimator.enough;
    int threads = estimator.threads;
    int[] leftBy = estimator.leftBy;
    estimator.leftBy = leftBy.clone();
    estimator.enough = task.enough;
    for (Consumer<Estimator> step : task.ways.get(way)) {
      step.accept(estimator);
    }
    double needed =
        Math.min(1, estimator.enough * start.rows / Math.max(estimator.rows, Double.MIN_NORMAL));
    if (needed < 1) {
      double fixed = estimator.fixedWork - start.fixedWork;
      // A sorted scan that first finds all the matches saves little, and may pass every node in
      // vain.
      double least = fixed > 0 && estimator.enough != task.enough ? LEAST_SCANNED : 0;
      estimator.work =
          start.work
              + fixed
              + (estimator.work - start.work - fixed) * Math.max(least, Math.min(1, 2 * needed));
      // A sorted scan stops only once it has all the rows that matter.
      estimator.rows *= needed;
    }
    estimator.enough = outer;
    estimator.threads = threads;
    estimator.leftBy = leftBy;
  }

  /** For each task, the share of its latest calls that had a match, or more than 1. */
  private double[] passing = {};

  private record Mark(double rows, double weight, double work, double fixedWork) {}

  private Mark mark() {
    return new Mark(estimator.rows, estimator.weight, estimator.work, estimator.fixedWork);
  }

  private void restore(Mark mark) {
    estimator.rows = mark.rows;
    estimator.weight = mark.weight;
    estimator.work = mark.work;
    estimator.fixedWork = mark.fixedWork;
  }
}
