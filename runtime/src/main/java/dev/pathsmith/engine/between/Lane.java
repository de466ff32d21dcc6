package dev.pathsmith.engine.between;

import dev.pathsmith.engine.reach.InlineRows;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.storage.collect.IntPair;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.FlatPart;
import dev.pathsmith.storage.view.RowsIndex;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One transition of an automaton, as one side of a search takes it, and how far it has got through
 * that side's nodes.
 */
final class Lane {
  /** What {@link #append} gives where there is no room. */
  static final int FULL = -1;

  private static final int MOST_AT_ONCE = 1024;

  final boolean forward;

  /** The transition's states, as a path passes them, whichever way the lane runs. */
  final int earlier;

  final int later;

  /**
   * The other side's lanes that may lie on one path with this one, and no nearer to this side's
   * end.
   */
  long partners;

  /**
   * Those of them that lie wholly beyond this one. Unless one waits, nothing needs the nodes that
   * this one leads to.
   */
  long beyond;

  /** How many of its source's nodes it has been taken from. */
  int taken;

  /** What it has cost, with what it is known to cost next. */
  long price;

  /** How many of its source's nodes are in the price. */
  int priced;

  final NodeSet source;
  private final NodeSet target;
  private final NodeSet opposite;
  private final Adjacency rows;

  /** What the transition asks of the node that a path comes to. */
  private final @Nullable IntPredicate test;

  /**
   * The rows of the nodes below a limit, which are read without a call, as every query shares this
   * code.
   */
  private final int[] offsets;

  private final int[] neighbours;
  private final int flatLimit;
  private final int nodeLimit;

  private final @Nullable RowsIndex<InlineRows> account;
  private @Nullable InlineRows inline;

  Lane(
      boolean forward,
      int from,
      Adjacency rows,
      int to,
      @Nullable IntPredicate test,
      NodeSet[] own,
      NodeSet[] others,
      int nodeLimit) {
    this.nodeLimit = nodeLimit;
    FlatPart flat = rows.flatPart();
    this.forward = forward;
    this.earlier = forward ? from : to;
    this.later = forward ? to : from;
    this.source = own[from];
    this.target = own[to];
    this.opposite = others[to];
    this.rows = rows;
    this.test = test;
    this.account = test == null ? RowsIndex.of(rows, InlineRows.class) : null;
    this.offsets = flat.offsets;
    this.neighbours = flat.neighbours;
    this.flatLimit = flat.changed == null ? flat.offsets.length - 1 : 0;
  }

  void rewind() {
    taken = 0;
    price = 0;
    priced = 0;
  }

  /** Reports work that an index of its rows would have sped up, until that has paid for one. */
  void payForIndex(int work) {
    if (inline == null && account != null) {
      account.pay(nodeLimit, work, () -> InlineRows.of(rows, nodeLimit));
      inline = account.get();
    }
  }

  /**
   * Takes it from as many nodes as its index holds, up to a price, and says whether that reached
   * the other side.
   */
  boolean takeShortRows(long allowance, long waiting) {
    if (inline == null || priced != taken) {
      return false;
    }
    int most = (int) Math.min(MOST_AT_ONCE, (allowance - price) / 2);
    int stopped =
        (waiting & beyond) == 0
            ? inline.probe(source, taken, taken + most, opposite)
            : inline.expand(source, taken, taken + most, target, opposite);
    if (stopped == InlineRows.MET) {
      return true;
    }
    price += 2L * (stopped - taken);
    taken = stopped;
    priced = stopped;
    return false;
  }

  /** Whether it takes every edge of its rows. */
  boolean isPlain() {
    return test == null;
  }

  /**
   * Lists the neighbours of some nodes after others, repeats included. If the arrays are one, it
   * goes on to the nodes that it lists.
   *
   * @return how many there are then, or {@link #FULL}
   */
  int append(int[] from, int fromCount, int[] to, int toCount) {
    int count = toCount;
    for (int at = 0; at < (from == to ? count : fromCount); at++) {
      int node = from[at];
      long pair = inline == null ? InlineRows.ELSEWHERE : inline.of(node);
      int one = IntPair.first(pair);
      if (one != InlineRows.ELSEWHERE && count + 2 <= to.length) {
        to[count] = one;
        to[count + 1] = IntPair.second(pair);
        count += (~one >>> 31) + (~IntPair.second(pair) >>> 31);
      } else {
        int degree = degree(node);
        if (degree > to.length - count) {
          return FULL;
        }
        payForIndex(1 + degree);
        System.arraycopy(rows.neighbours(node), rows.begin(node), to, count, degree);
        count += degree;
      }
    }
    return count;
  }

  boolean isPending() {
    return taken < source.size();
  }

  int degree(int node) {
    return node < flatLimit ? offsets[node + 1] - offsets[node] : rows.degree(node);
  }

  /** Takes it from its next node, and says whether that reached the other side. */
  boolean takeNext() {
    int node = source.get(taken++);
    if (test != null && forward) {
      return takeThosePassing(node, test);
    }
    if (test != null && (degree(node) == 0 || !test.test(node))) {
      return false;
    }
    return node < flatLimit
        ? target.addUntilIn(opposite, neighbours, offsets[node], offsets[node + 1])
        : target.addUntilIn(opposite, rows.neighbours(node), rows.begin(node), rows.end(node));
  }

  /** A node's first neighbour, or a negative number if it has none or that is not at hand. */
  int glance(int node) {
    if (inline != null) {
      return IntPair.first(inline.of(node));
    }
    return node >= 0 && node < flatLimit && offsets[node] < offsets[node + 1]
        ? neighbours[offsets[node]]
        : -1;
  }

  private boolean takeThosePassing(int node, IntPredicate passes) {
    boolean isFlat = node < flatLimit;
    int[] row = isFlat ? neighbours : rows.neighbours(node);
    int end = isFlat ? offsets[node + 1] : rows.end(node);
    for (int i = isFlat ? offsets[node] : rows.begin(node); i < end; i++) {
      if (!target.has(row[i]) && passes.test(row[i])) {
        if (opposite.has(row[i])) {
          return true;
        }
        target.add(row[i]);
      }
    }
    return false;
  }
}
