package dev.pathsmith.engine.step;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.expression.Wholes;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.view.Adjacency;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Steps that depend on the edge before them. A state is the automaton's own together with that
 * edge, numbered when it is first met, so every search runs on them as on any others.
 *
 * <p>A guard comes in two parts: what it asks of the edge alone, and what of the edge and the one
 * before. Where the second bounds a property, only that stretch of a sorted row is tried.
 */
public abstract class PreviousSteps extends Steps {
  private final Budget budget;
  private final StepTable table;
  private final BitSet remembers = new BitSet();
  private final boolean marksEnds;
  private final int size;
  private final Pairs states = new Pairs();
  private long epoch;

  /**
   * Creates one.
   *
   * @param remembering lists the states of the automaton that need the edge which led to them
   * @param marksEnds whether a path that ends does so in a state of its own, as its last step costs
   *     more
   */
  protected PreviousSteps(Budget budget, StepTable table, String remembering, boolean marksEnds) {
    super(table.states, table.accepting);
    this.budget = budget;
    this.table = table;
    IntStream.of(StepTable.numbers(remembering)).forEach(remembers::set);
    this.marksEnds = marksEnds;
    this.size = table.states;
  }

  /** The automaton's state at the first node, or {@link #DEAD}. */
  protected abstract int first(int node);

  /** The adjacency with this number. */
  protected abstract Adjacency adjacency(int index);

  /** The rows in order of the property that a guard bounds, if it bounds one. */
  protected abstract @Nullable SortedEdges order(int guard);

  /** What a guard asks of an edge alone. */
  public abstract boolean admits(int guard, int edge, int next);

  /** What it asks of an edge after another, or after none. */
  public abstract boolean follows(int guard, int previous, int edge, int next);

  /** Whether an edge's property is too low for it, as are all lower ones. */
  public abstract boolean isTooLow(int guard, int previous, int edge);

  /** Whether it is too high. */
  public abstract boolean isTooHigh(int guard, int previous, int edge);

  /**
   * The edges of the one step that the automaton repeats, if all that it asks of the edge before is
   * a {@link #changeTime}.
   */
  public @Nullable SortedEdges timetable() {
    return null;
  }

  /**
   * The least time between an arrival and the next departure in the {@link #timetable}, or {@link
   * Wholes#NONE}.
   */
  public long changeTime() {
    return Wholes.NONE;
  }

  /** Whether that step {@link #admits} every edge that is not too low to come first. */
  public boolean admitsAllLaterEdges() {
    return false;
  }

  @Override
  public final int start(int node) {
    if (epoch != budget.epoch()) {
      epoch = budget.epoch();
      states.truncate(0);
    }
    int state = first(node);
    return state == DEAD ? DEAD : states.intern(Graph.NONE, state);
  }

  @Override
  public final int stateCount() {
    return 0;
  }

  @Override
  public final boolean accepts(int state) {
    int tag = states.tag(state);
    return tag >= size || (mayEnd(tag) && (!marksEnds || lastEdge(state) == Graph.NONE));
  }

  @Override
  public final int lastEdge(int state) {
    return states.id(state);
  }

  @Override
  public final int plainState(int state) {
    return states.tag(state) % size;
  }

  @Override
  public final int degree(int node, int state) {
    int plain = plainState(state);
    return IntStream.range(firstStep(plain), firstStep(plain + 1))
        .map(step -> rows(step).degree(node))
        .sum();
  }

  @Override
  public final void expand(int node, int state, Moves moves) {
    expandWith(node, state, moves, null);
  }

  @Override
  public final void expand(int node, int state, Moves moves, Entered entered) {
    expandWith(node, state, moves, entered);
  }

  /** Whether a path may end in a state of the automaton. */
  public final boolean mayEnd(int plain) {
    return super.accepts(plain);
  }

  /** The number of the automaton's states. */
  public final int plainStates() {
    return size;
  }

  /**
   * The first step that leaves a state of the automaton. Those of the next state follow its last.
   */
  public final int firstStep(int plain) {
    return table.firstOfState[plain] / 4;
  }

  /** The state of the automaton that a step leads to. */
  public final int target(int step) {
    return table.cells[4 * step + 3];
  }

  /** The edges that a step may take from a node, if it has an order. */
  public final @Nullable SortedRow row(int step, int node) {
    SortedEdges order = order(guard(step));
    return order == null ? null : order.row(node);
  }

  /** Whether a step may take an edge after another. */
  public final boolean passes(int step, int previous, int edge, int next) {
    return admits(guard(step), edge, next) && follows(guard(step), previous, edge, next);
  }

  /**
   * Where the edges of a row begin that are not too low for a step, or with {@code high}, that are
   * too high.
   */
  public final int bound(int step, SortedRow row, int previous, boolean high) {
    int low = 0;
    try {
      for (int end = row.sorted; low < end; ) {
        int middle = (low + end) >>> 1;
        if (high
            ? isTooHigh(guard(step), previous, row.edges[middle])
            : !isTooLow(guard(step), previous, row.edges[middle])) {
          end = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    } catch (Fault onlyIfTheWholeGuardHasIt) {
      return high ? row.sorted : 0;
    }
  }

  private void expandWith(int node, int state, Moves moves, @Nullable Entered entered) {
    int plain = states.tag(state);
    int previous = lastEdge(state);
    for (int step = plain < size ? firstStep(plain) : 0;
        plain < size && step < firstStep(plain + 1);
        step++) {
      Adjacency rows = rows(step);
      int length = rows.degree(node);
      boolean sweeps = length > SortedEdges.FEW && previous != Graph.NONE;
      SortedRow row = sweeps ? row(step, node) : null;
      Sweep sweep = new Sweep(step, node, previous, row, sweeps ? entered : null, moves);
      if (row == null) {
        sweep.over(0, length);
      } else {
        sweep.over(bound(step, row, previous, false), bound(step, row, previous, true));
        sweep.over(row.sorted, rulesOutMissing(step, row, previous) ? row.present : length);
      }
    }
  }

  /**
   * The bounds read nothing else of an edge, so they say the same of all that lack the property.
   */
  private boolean rulesOutMissing(int step, SortedRow row, int previous) {
    try {
      return row.present == row.edges.length
          || isTooLow(guard(step), previous, row.edges[row.present])
          || isTooHigh(guard(step), previous, row.edges[row.present]);
    } catch (Fault onlyIfTheWholeGuardHasIt) {
      return false;
    }
  }

  private Adjacency rows(int step) {
    return adjacency(table.cells[4 * step + 1]);
  }

  private int guard(int step) {
    return table.cells[4 * step + 2];
  }

  /** One step's way through the edges of one node. */
  private final class Sweep {
    private final int step;
    private final int node;
    private final int previous;
    private final @Nullable SortedRow row;
    private final @Nullable Entered entered;
    private final Moves moves;

    Sweep(
        int step,
        int node,
        int previous,
        @Nullable SortedRow row,
        @Nullable Entered entered,
        Moves moves) {
      this.step = step;
      this.node = node;
      this.previous = previous;
      this.row = row;
      this.entered = entered;
      this.moves = moves;
    }

    void over(int begin, int end) {
      Adjacency rows = rows(step);
      int offset = rows.begin(node);
      int first = entered == null ? 0 : entered.open(node, step, rows.degree(node));
      for (int i = skip(first, begin); i < end; i = skip(first, i + 1)) {
        budget.tick();
        int edge = row != null ? row.edges[i] : rows.edge(node, offset + i);
        int next = row != null ? row.nodes[i] : rows.neighbours(node)[offset + i];
        boolean admitted = admits(guard(step), edge, next);
        if (admitted && follows(guard(step), previous, edge, next)) {
          move(edge, next);
          if (entered != null) {
            entered.enter(first + i);
          }
        } else if (!admitted && entered != null) {
          entered.drop(first + i);
        }
      }
    }

    private int skip(int first, int index) {
      return entered == null ? index : entered.next(first + index) - first;
    }

    private void move(int edge, int next) {
      int to = target(step);
      moves.add(edge, next, states.intern(remembers.get(to) ? edge : Graph.NONE, to));
      if (marksEnds && mayEnd(to)) {
        moves.add(edge, next, states.intern(edge, size + to));
      }
    }
  }
}
