package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.limit.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a search has reached in one state: a set, and the queue of those not yet expanded.
 *
 * <p>It starts as a small hash table, and becomes a bitset once it has done work in proportion to
 * the graph. Either way, clearing it costs only its size.
 */
public final class NodeSet {
  private static final int PAUSE_EVERY = 128;
  private static final int SORT_FROM = 2048;
  private static final int ALWAYS_DENSE = 4096;

  private final Budget budget;
  private final boolean pausing;
  private int[] items = new int[16];
  private int size;
  private int head;
  private int checkpoint = PAUSE_EVERY;
  private int stop = Integer.MAX_VALUE;
  private int sortedUpTo;
  private int nodeLimit;
  private long @Nullable [] bits;
  private long[] sortBits = {};
  private int[] slots = new int[32];
  private long sparseWork;

  /** Creates one; if {@code pausing}, its queue reports itself empty now and then. */
  public NodeSet(Budget budget, boolean pausing) {
    this.budget = budget;
    this.pausing = pausing;
  }

  /** Empties it, for nodes with ids below this limit. */
  public void reset(int limit) {
    long[] words = bits;
    if (words == null) {
      clearSlots();
    } else if (size > words.length) {
      Arrays.fill(words, 0);
    } else {
      for (int i = 0; i < size; i++) {
        words[items[i] >>> 6] = 0;
      }
    }
    size = 0;
    head = 0;
    sortedUpTo = 0;
    stop = Integer.MAX_VALUE;
    checkpoint = PAUSE_EVERY;
    if (limit > nodeLimit) {
      sparseWork = 0;
      nodeLimit = limit;
      bits = limit <= ALWAYS_DENSE ? new long[wordCount()] : null;
    }
  }

  /** Adds a node, and says whether it is new. */
  public boolean add(int node) {
    long[] words = bits;
    if (words == null) {
      return addSparse(node);
    }
    long word = words[node >>> 6];
    if ((word & (1L << node)) != 0) {
      return false;
    }
    words[node >>> 6] = word | (1L << node);
    append(node);
    return true;
  }

  /** Adds a slice of an array. */
  public void addAll(int[] nodes, int begin, int end) {
    long[] words = bits;
    int[] queue = items;
    int count = size;
    if (words == null || end - begin > queue.length - count) {
      addSlowly(nodes, begin, end);
      return;
    }
    for (int i = begin; i < end; i++) {
      int node = nodes[i];
      long word = words[node >>> 6];
      if ((word & (1L << node)) == 0) {
        words[node >>> 6] = word | (1L << node);
        queue[count++] = node;
      }
    }
    size = count;
  }

  /** Whether a node is in the set. */
  public boolean has(int node) {
    long[] words = bits;
    return words == null ? slots[slotOf(node)] != 0 : (words[node >>> 6] & (1L << node)) != 0;
  }

  /** Whether to expand another node now. */
  public boolean hasNext() {
    return head < size && (head != checkpoint || proceed());
  }

  /** Takes the next node to expand. */
  public int next() {
    return items[head++];
  }

  /** Whether any node is still to be expanded. */
  public boolean isPending() {
    return head < size;
  }

  /** The next node to expand, which stays in the queue. */
  public int peek() {
    return items[head];
  }

  /** The number of nodes. */
  public int size() {
    return size;
  }

  /** The node at an index. */
  public int get(int index) {
    return items[index];
  }

  /** The array whose first {@link #size} elements are the nodes. */
  public int[] array() {
    return items;
  }

  /** How many nodes have been taken from the queue. */
  int expanded() {
    return head;
  }

  /** Lets the queue give just this slice, whatever is added meanwhile. */
  void expandOnly(int from, int to) {
    head = from;
    stop = to;
    checkpoint = Math.min(to, from + PAUSE_EVERY);
    sortedUpTo = Integer.MAX_VALUE;
  }

  /** The set as bits, which it keeps using. */
  long[] denseBits() {
    return bits != null ? bits : becomeDense();
  }

  /** Becomes a copy of another set, with a slice of that one's queue to expand. */
  void mirror(int limit, long[] otherBits, int[] queue, int from, int to) {
    reset(limit);
    System.arraycopy(otherBits, 0, denseBits(), 0, (limit + 63) >>> 6);
    items = items.length < to - from ? new int[to - from] : items;
    System.arraycopy(queue, from, items, 0, to - from);
    size = to - from;
    expandOnly(0, size);
  }

  /** Adds its bits to those of the set that it mirrored, and becomes empty. */
  void moveBitsTo(long[] others) {
    long[] words = denseBits();
    for (int w = Math.min(words.length, others.length) - 1; w >= 0; w--) {
      others[w] |= words[w];
      words[w] = 0;
    }
    size = 0;
  }

  /**
   * Replaces the queue from {@code position} on by the nodes that {@code old} lacks, in id order.
   */
  void queueNewBits(int position, long[] old) {
    long[] words = denseBits();
    head = position;
    size = position;
    for (int w = 0; w < words.length; w++) {
      for (long word = words[w] & ~old[w]; word != 0; word &= word - 1) {
        append((w << 6) + Long.numberOfTrailingZeros(word));
      }
    }
  }

  private boolean proceed() {
    if (head == stop) {
      return false;
    }
    checkpoint = Math.min(stop, checkpoint + PAUSE_EVERY);
    budget.check();
    int pending = size - head;
    if (!pausing && head >= sortedUpTo && pending >= Math.max(SORT_FROM, nodeLimit / 256)) {
      sortPending();
    }
    return !pausing;
  }

  /** A large frontier in id order reads the adjacency arrays from front to back. */
  private void sortPending() {
    if (sortBits.length < wordCount()) {
      sortBits = new long[wordCount()];
    }
    long[] words = sortBits;
    int[] queue = items;
    for (int i = head; i < size; i++) {
      words[queue[i] >>> 6] |= 1L << queue[i];
    }
    int at = head;
    for (int w = 0; w < words.length; w++) {
      for (long word = words[w]; word != 0; word &= word - 1) {
        queue[at++] = (w << 6) + Long.numberOfTrailingZeros(word);
      }
      words[w] = 0;
    }
    sortedUpTo = size;
  }

  private void addSlowly(int[] nodes, int begin, int end) {
    budget.spend(end - begin);
    if (bits != null) {
      items = Arrays.copyOf(items, Math.max(2 * items.length, size + end - begin));
    }
    for (int i = begin; i < end; i++) {
      add(nodes[i]);
    }
  }

  private void append(int node) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = node;
  }

  private boolean addSparse(int node) {
    int slot = slotOf(node);
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = node + 1;
    append(node);
    if (++sparseWork > nodeLimit / 512) {
      becomeDense();
    } else if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int i = 0; i < size; i++) {
        slots[slotOf(items[i])] = items[i] + 1;
      }
    }
    return true;
  }

  private long[] becomeDense() {
    long[] words = new long[wordCount()];
    for (int i = 0; i < size; i++) {
      words[items[i] >>> 6] |= 1L << items[i];
    }
    bits = words;
    slots = new int[32];
    sparseWork = 0;
    return words;
  }

  private void clearSlots() {
    // Last in, first out, so that no probe sequence is cut before it is used.
    for (int i = size - 1; i >= 0; i--) {
      slots[slotOf(items[i])] = 0;
    }
  }

  private int slotOf(int node) {
    int mask = slots.length - 1;
    int slot = (node * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && slots[slot] != node + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int wordCount() {
    return (nodeLimit + 63) >>> 6;
  }
}
