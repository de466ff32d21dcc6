package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.index.Loop;
import dev.pathsmith.engine.index.ReachIndex;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.limit.Workers;
import dev.pathsmith.storage.value.Many;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.GraphView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A search of the product of a graph and an automaton, for the nodes where it accepts. A generated
 * subclass supplies the automaton as code. Each end comes once for each value of the variables.
 *
 * <p>Variables are factored as in Wood (1990): a step that binds one only leaves a seed, and the
 * seeds of each value are searched afterwards with that value as a constant.
 */
public abstract class Reach {
  /** The work that a search reports for itself, however little it finds. */
  private static final int SETUP_COST = 32;

  /** The limits of the current call. */
  protected final Budget budget;

  /** The sets of the states, in the order that they were made. */
  final List<NodeSet> sets = new ArrayList<>();

  private final List<Reach> team = new ArrayList<>();
  private @Nullable Levels levels;
  private final boolean lazy;
  private final @Nullable Seeds seeds;
  private final @Nullable Object[] candidates;
  private final Shortcuts shortcuts;
  private @Nullable GraphView described;
  private @Nullable Ends found;
  private int[] listed = {};
  private int listedCount;
  private boolean sweeps;
  private int offered;
  private int nodeLimit;
  private int position;
  private boolean pending;
  private boolean forgotten;

  /** Creates one. A lazy one gives its first ends before it has found them all. */
  protected Reach(Budget budget, boolean lazy, int variables) {
    this.budget = budget;
    this.lazy = lazy;
    this.seeds = variables == 0 ? null : new Seeds(budget, variables);
    this.candidates = new Object[variables];
    this.shortcuts = new Shortcuts(budget, sets);
  }

  /** Empties every state, and {@link #ends}. */
  protected abstract void reset(int limit);

  /** Puts the first node into the search. */
  protected abstract void begin(int node);

  /** Expands the waiting nodes, up to a pause, and says whether any are left. */
  protected abstract boolean advance();

  /** The ends found so far. */
  public abstract NodeSet ends();

  /** Another search like this one, for another thread. */
  protected abstract Reach twin(Budget helper);

  /**
   * Whether twins can share its levels: all its sets exist from the start, and its steps are
   * thread-safe.
   */
  protected boolean canShareLevels() {
    return true;
  }

  /** Puts a seed into a state. Only a search with variables has seeds. */
  protected void enter(int state, int node) {
    throw new IllegalStateException("no variable is bound on the way to state " + state);
  }

  /**
   * Says, once for each graph, what lets the search take shortcuts: by {@link #step} and {@link
   * #stay} all its steps, if none tests anything, and by {@link #endsInLoop} the steps of its
   * accepting state, if they all lead back to it.
   */
  protected void describe() {}

  /** Calls {@link #endsInLoopWhere} before each search, if that applies. */
  protected void describeAgain() {}

  /** Describes a step along some rows. */
  protected final void step(NodeSet from, Adjacency rows, NodeSet to) {
    shortcuts.addStep(sets.indexOf(from), rows, sets.indexOf(to));
  }

  /** Describes a step that stays at its node. */
  protected final void stay(NodeSet from, NodeSet to) {
    shortcuts.addStep(sets.indexOf(from), null, sets.indexOf(to));
  }

  /**
   * Describes the loop of the accepting state; the whole path may be just one or more of its steps.
   */
  protected final void endsInLoop(boolean isWholePath, Adjacency... rows) {
    shortcuts.setLoop(Loop.over(rows), isWholePath);
  }

  /** As {@link #endsInLoop}, along the edges whose property equals a value. */
  protected final void endsInLoopWhere(Adjacency rows, Column property, @Nullable Object value) {
    boolean single = value != null && !(value instanceof Many) && rows.isFlat();
    shortcuts.setLoop(
        value != null && single ? Loop.over(rows.narrowed(property, value)) : null, false);
  }

  /** A set for the nodes of one state. */
  protected final NodeSet newState() {
    NodeSet set = new NodeSet(budget, lazy);
    sets.add(set);
    return set;
  }

  /** Gives the values that a variable may take in the next {@link #seed}. */
  protected final void offer(int variable, @Nullable Object values) {
    candidates[variable] = values;
    offered |= 1 << variable;
  }

  /** Leaves a seed for each choice among the offered values. */
  protected final void seed(int state, int node) {
    int variables = offered;
    offered = 0;
    Objects.requireNonNull(seeds).add(state, node, candidates, variables);
  }

  /** Starts a search. */
  public final void from(GraphView graph, int node) {
    use(graph);
    if (seeds != null) {
      offered = 0;
      seeds.clear();
    }
    restart();
    begin(node);
  }

  /** Makes the next {@link #alsoFrom} start afresh. */
  public final void forget() {
    forgotten = true;
  }

  /**
   * Goes on from a further start, to give only the ends that no start has had since {@link
   * #forget}.
   */
  public final void alsoFrom(GraphView graph, int node) {
    if (forgotten) {
      forgotten = false;
      from(graph, node);
    } else {
      pending = true;
      begin(node);
    }
  }

  /** Moves to the next end, and says whether there was one. */
  public final boolean next() {
    while (position >= listedCount || (pending && !lazy)) {
      if (lazy && position < ends().size()) {
        list(ends());
      } else if (pending && lazy) {
        budget.tick();
        pending = advance();
      } else if (pending) {
        list(finish(budget.workers()));
        pending = false;
      } else if (seeds != null && seeds.nextGroup()) {
        restart();
        seeds.plant(this);
      } else {
        return false;
      }
    }
    position++;
    return true;
  }

  /** The current end. */
  public final int end() {
    return listed[position - 1];
  }

  /** A variable's value for the current end; null if the path did not pass it. */
  public final @Nullable Object value(int variable) {
    return Objects.requireNonNull(seeds).value(variable);
  }

  /** Every end of a search without variables. */
  public final Ends all(GraphView graph, int node) {
    use(graph);
    Ends ends = search(node, budget.workers());
    // Storing an unchanged reference would still pay the collector's write barrier.
    if (found != ends) {
      found = ends;
    }
    return ends;
  }

  /** What {@link #all} gave last. */
  public final Ends found() {
    return Objects.requireNonNull(found);
  }

  /** The total number of ends of a slice of these starts, on the current thread alone. */
  public final long countEnds(GraphView graph, int[] starts, int from, int to) {
    use(graph);
    ReachIndex index = shortcuts.indexOfWholePath();
    long total = 0;
    for (int i = from; i < to; i++) {
      budget.tick();
      total += index != null ? index.countAfterAStep(starts[i]) : search(starts[i], null).size();
    }
    return total;
  }

  /** The same for the ends that have some labels. */
  public final long countEnds(GraphView graph, int[] starts, int from, int to, EndLabels labels) {
    long total = 0;
    use(graph);
    for (int i = from; i < to; i++) {
      Ends ends = search(starts[i], null);
      budget.spend(1 + ends.size());
      total += labels.count(ends);
    }
    return total;
  }

  /** Whether an index gives the number of a start's ends at once. */
  public final boolean countsFromIndex(GraphView graph) {
    use(graph);
    return shortcuts.indexOfWholePath() != null;
  }

  /** Reports work that was done in place of this search, and that an index would have spared. */
  public final void payForIndex(GraphView graph, long work) {
    use(graph);
    shortcuts.pay(graph, work);
  }

  /** This search, and a twin for each further thread of the current call. */
  public final List<Reach> withTwins(Workers workers) {
    while (team.size() < workers.size()) {
      team.add(team.isEmpty() ? this : twin(budget.forHelper()));
    }
    team.subList(1, team.size()).forEach(twin -> twin.budget.follow(budget));
    return team;
  }

  private void use(GraphView graph) {
    if (graph != described) {
      nodeLimit = graph.nodeIdLimit();
      shortcuts.clear();
      describe();
      sweeps = shortcuts.canSweep(nodeLimit);
      for (NodeSet set : sets) {
        set.pausesInACrowd = sweeps;
      }
      described = graph;
    }
  }

  private Ends search(int node, @Nullable Workers workers) {
    budget.spend(SETUP_COST);
    ReachIndex index = shortcuts.indexOfWholePath();
    if (index != null) {
      return shortcuts.afterAStep(index, node);
    }
    reset(nodeLimit);
    begin(node);
    return finish(workers);
  }

  private Ends finish(@Nullable Workers workers) {
    describeAgain();
    shortcuts.skipAhead();
    Ends ends = finishLastLoop(workers);
    shortcuts.payForStages(Objects.requireNonNull(described));
    return ends;
  }

  private Ends finishLastLoop(@Nullable Workers workers) {
    ReachIndex index = shortcuts.index();
    if (index == null) {
      Ends ends = expand(workers);
      shortcuts.pay(Objects.requireNonNull(described), SETUP_COST + ends.size());
      return ends;
    }
    NodeSet starts = ends();
    starts.holdBack(true);
    Ends ends = expand(workers);
    if (ends != starts) {
      return ends;
    }
    starts.holdBack(false);
    ends = shortcuts.fromAll(index, starts);
    return ends != null ? ends : expand(workers);
  }

  private Ends expand(@Nullable Workers workers) {
    if (workers != null && seeds == null && canShareLevels() && !sweeps) {
      levels = levels != null ? levels : new Levels(this, workers);
      levels.finish(nodeLimit);
      return ends();
    }
    while (advance()) {
      budget.tick();
      for (int i = 0; i < sets.size() && sweeps; i++) {
        if (sets.get(i).crowded) {
          return shortcuts.sweep(ends(), nodeLimit, workers);
        }
      }
    }
    return ends();
  }

  private void list(Ends ends) {
    int[] nodes = ends.array();
    if (listed != nodes) {
      listed = nodes;
    }
    listedCount = ends.size();
  }

  private void restart() {
    budget.spend(SETUP_COST);
    reset(nodeLimit);
    listedCount = 0;
    position = 0;
    pending = true;
  }
}
