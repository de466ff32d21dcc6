package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.index.Cells;
import dev.pathsmith.engine.index.RangeList;
import dev.pathsmith.engine.index.ReachIndex;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.GraphView;
import java.util.Objects;

/**
 * Ends that a {@link ReachIndex} gives: ranges of its positions, and the nodes that it does not
 * hold.
 */
final class Ranges extends Ends {
  /** A shorter range is copied faster by a loop than by a call. */
  private static final int SHORT = 16;

  /** Sorting a start's ranges costs about as much as searching so many nodes. */
  private static final int NODES_PER_START = 4;

  private static final int FEW_KEYS = 32;
  private static final int FEW_STARTS = 128;

  private ReachIndex index;
  private Cells cells;
  private final NodeSet cellsRead;

  private final RangeList ranges = new RangeList();
  private int[] others = {};
  private int otherCount;

  /**
   * The head of a short list after one node, whose keys can be read without copying it to the
   * ranges.
   */
  private int unlisted = Cells.NONE;

  private int[] listed = {};

  Ranges(Budget budget, ReachIndex index) {
    this.index = index;
    this.cells = index.cells;
    this.cellsRead = new NodeSet(budget, false);
  }

  /** Makes it read another index. */
  Ranges over(ReachIndex other) {
    // Storing an unchanged reference would still pay the collector's write barrier.
    if (index != other) {
      index = other;
      cells = other.cells;
    }
    return this;
  }

  /** Becomes what one or more steps lead to. */
  void afterAStep(int node) {
    unlisted = index.head(node);
    ranges.clear();
    otherCount = 0;
    size = unlisted == Cells.NONE ? 0 : cells.size(unlisted) - (cells.isOnCycle(unlisted) ? 0 : 1);
    if (size > FEW_KEYS) {
      listRanges();
    }
  }

  /**
   * Becomes what any number of steps lead to from these nodes. It declines if a search would cost
   * less.
   */
  boolean tryFrom(int[] starts, int startCount) {
    int widest = Cells.NONE;
    long atMost = 0;
    for (int i = 0; i < startCount; i++) {
      int head = index.head(starts[i]);
      if (head != Cells.NONE) {
        atMost += cells.size(head);
        widest = widest == Cells.NONE || cells.size(head) > cells.size(widest) ? head : widest;
      }
    }
    // The lists of many starts overlap, so only the longest says what a search would cost.
    if (widest == Cells.NONE
        || (startCount <= FEW_STARTS ? atMost : cells.size(widest))
            < (long) NODES_PER_START * startCount) {
      return false;
    }
    unlisted = Cells.NONE;
    ranges.clear();
    otherCount = 0;
    if (others.length < startCount) {
      others = new int[2 * startCount];
    }
    cellsRead.reset(cells.limit());
    addList(widest);
    for (int i = 0; i < startCount; i++) {
      int head = index.head(starts[i]);
      if (head == Cells.NONE) {
        others[otherCount++] = starts[i];
      } else if (cells.end(head) <= cells.begin(widest) || cells.end(head) > cells.end(widest)) {
        addList(head);
      }
    }
    size = ranges.unite() + otherCount;
    return true;
  }

  @Override
  public int[] array() {
    listRanges();
    if (listed.length < size) {
      listed = new int[Math.max(size, 2 * listed.length)];
    }
    ranges.copy(index.nodes, listed, 0, size - otherCount);
    System.arraycopy(others, 0, listed, size - otherCount, otherCount);
    return listed;
  }

  @Override
  public Object[] keys(GraphView graph, int from, int to) {
    Object[] all = index.keys;
    if (unlisted != Cells.NONE && all != null) {
      return fewKeys(all);
    }
    listRanges();
    int inRanges = size - otherCount;
    if (all == null) {
      int[] nodes = new int[to - from];
      ranges.copy(index.nodes, nodes, from, Math.min(to, inRanges));
      for (int i = Math.max(from, inRanges); i < to; i++) {
        nodes[i - from] = others[i - inRanges];
      }
      return graph.keys(nodes, nodes.length);
    }
    Object[] keys = new Object[to - from];
    if (to - from == size && size <= SHORT * ranges.count()) {
      // One loop, as entering a loop for each range would cost more than its few keys.
      for (int at = 0, range = 0, position = 0, end = 0; at < inRanges; at++) {
        if (position == end) {
          position = ranges.begin(range);
          end = ranges.end(range++);
        }
        keys[at] = all[position++];
      }
    } else {
      ranges.copy(all, keys, from, Math.min(to, inRanges));
    }
    for (int i = Math.max(from, inRanges); i < to; i++) {
      keys[i - from] = Objects.requireNonNull(graph.key(others[i - inRanges]));
    }
    return keys;
  }

  private Object[] fewKeys(Object[] all) {
    Object[] keys = new Object[size];
    int cell = unlisted;
    int position = cells.begin(cell);
    int end = endOfHead();
    for (int at = 0; at < keys.length; at++) {
      if (position == end) {
        cell = cells.next(cell);
        position = cells.begin(cell);
        end = cells.end(cell);
      }
      keys[at] = all[position++];
    }
    return keys;
  }

  private void listRanges() {
    if (unlisted != Cells.NONE) {
      if (cells.begin(unlisted) < endOfHead()) {
        ranges.add(cells.begin(unlisted), endOfHead());
      }
      for (int cell = cells.next(unlisted); cell != Cells.NONE; cell = cells.next(cell)) {
        ranges.add(cells.begin(cell), cells.end(cell));
      }
      unlisted = Cells.NONE;
    }
  }

  /** The node itself comes last in its head's range, and is an end only if it is on a cycle. */
  private int endOfHead() {
    return cells.end(unlisted) - (cells.isOnCycle(unlisted) ? 0 : 1);
  }

  /** Lists share their tails, so one is read only up to a cell that has been read. */
  private void addList(int head) {
    for (int cell = head; cell != Cells.NONE && cellsRead.add(cell); cell = cells.next(cell)) {
      ranges.add(cells.begin(cell), cells.end(cell));
    }
  }
}
