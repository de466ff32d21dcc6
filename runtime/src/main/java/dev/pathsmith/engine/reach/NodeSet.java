package dev.pathsmith.engine.reach;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.FlatPart;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a search has reached in one state: a set, and the queue of those not yet expanded.
 *
 * <p>It starts as a small hash table, and becomes a bitset once it has done work in proportion to
 * the graph. Either way, clearing it costs only its size.
 */
public final class NodeSet extends NodeQueue {
  private static final int ALWAYS_DENSE = 4096;

  private long @Nullable [] bits;
  private SparseSet sparse = new SparseSet();
  private long sparseWork;
  private @Nullable ShortRows shortRows;

  /** Creates one; if {@code pausing}, its queue reports itself empty now and then. */
  public NodeSet(Budget budget, boolean pausing) {
    super(budget, pausing);
  }

  /** Empties it, for nodes with ids below this limit. */
  public void reset(int limit) {
    long[] words = bits;
    if (words == null) {
      sparse.clear(items, size);
    } else if (size > words.length / 4) {
      Arrays.fill(words, 0);
    } else {
      for (int i = 0; i < size; i++) {
        words[items[i] >>> 6] = 0;
      }
    }
    rewind();
    if (limit > nodeLimit) {
      sparseWork = 0;
      nodeLimit = limit;
      bits = limit <= ALWAYS_DENSE ? new long[wordCount()] : null;
    }
  }

  /** Whether a node is in the set. */
  public boolean has(int node) {
    long[] words = bits;
    return words == null ? sparse.has(node) : (words[node >>> 6] & (1L << node)) != 0;
  }

  /**
   * Copies those nodes of a slice that are in the set, and gives their number. The arrays may be
   * one.
   */
  public int keepAmong(int[] nodes, int begin, int end, int[] kept) {
    long[] words = bits;
    int count = 0;
    for (int i = begin; i < end; i++) {
      int node = nodes[i];
      kept[count] = node;
      count += words != null ? (int) (words[node >>> 6] >>> node) & 1 : has(node) ? 1 : 0;
    }
    return count;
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
    if (words == null || end - begin > items.length - size) {
      addSlowly(nodes, begin, end);
    } else {
      size = addTo(words, items, size, nodes, begin, end);
    }
  }

  /**
   * Adds a slice of an array up to its first node that is in another set, and says whether there is
   * one.
   */
  public boolean addUntilIn(NodeSet other, int[] nodes, int begin, int end) {
    if (other.size == 0) {
      addAll(nodes, begin, end);
      return false;
    }
    long[] words = bits;
    long[] others = other.bits;
    if (words == null || others == null || end - begin > items.length - size) {
      for (int i = begin; i < end; i++) {
        if (other.has(nodes[i])) {
          return true;
        }
        add(nodes[i]);
      }
      return false;
    }
    int[] queue = items;
    int count = size;
    int at = begin;
    for (; at < end && (others[nodes[at] >>> 6] >>> nodes[at] & 1) == 0; at++) {
      int node = nodes[at];
      long word = words[node >>> 6];
      words[node >>> 6] = word | (1L << node);
      queue[count] = node;
      count += (int) (~word >>> node) & 1;
    }
    size = count;
    return at < end;
  }

  /** Adds the nodes of another set's current batch. */
  public void addBatch(NodeSet source) {
    addAll(source.items, source.batchStart, source.head);
  }

  /** Adds the neighbours of the nodes of a set's current batch. */
  public void addNeighbours(NodeSet source, Adjacency rows) {
    addNeighbours(source.items, source.batchStart, source.head, source.size, rows);
  }

  /** Adds the neighbours of a slice of the nodes that a search of this size has reached. */
  void addNeighbours(int[] nodes, int from, int to, int searchSize, Adjacency rows) {
    FlatPart flat = rows.flatPart();
    if (flat.changed != null) {
      rows.noteTested(to - from);
    }
    boolean copying = ShortRows.suits(flat, searchSize, to - from);
    for (int at = from; at < to; at++) {
      at = copying ? addShortRows(nodes, at, to, flat) : addFlatRows(nodes, at, to, flat);
      if (at < to) {
        addRow(nodes[at], rows);
      }
    }
  }

  /** Expands the queue into this same set, along one adjacency, up to a pause. */
  public void closeUnder(Adjacency rows) {
    while (hasNext()) {
      if (ShortRows.suits(rows.flatPart(), size, size - head) && nextBatch()) {
        addNeighbours(this, rows);
        continue;
      }
      FlatPart flat = rows.flatPart();
      int first = head;
      closeUnderFlatRows(flat);
      if (flat.changed != null) {
        rows.noteTested(head - first);
      }
      if (head < size && head < checkpoint) {
        addRow(next(), rows);
      }
    }
  }

  @Override
  boolean isDense() {
    return bits != null;
  }

  /** The set as bits, which it keeps using. */
  long[] denseBits() {
    if (bits == null) {
      bits = new long[wordCount()];
      sparse = new SparseSet();
      for (int i = 0; i < size; i++) {
        bits[items[i] >>> 6] |= 1L << items[i];
      }
    }
    return bits;
  }

  /** As {@link #addFlatRows}, without a branch on whether each node is new. */
  private int addShortRows(int[] nodes, int from, int to, FlatPart flat) {
    shortRows = shortRows != null ? shortRows : new ShortRows();
    int at = shortRows.copy(nodes, from, to, flat);
    int[] copies = shortRows.nodes;
    int copied = shortRows.count;
    if (copied > items.length - size) {
      items = Arrays.copyOf(items, Math.max(2 * items.length, size + copied));
    }
    long[] words = denseBits();
    int[] queue = items;
    int count = size;
    for (int i = 0; i < copied; i++) {
      int node = copies[i];
      long word = words[node >>> 6];
      words[node >>> 6] = word | (1L << node);
      queue[count] = node;
      count += (int) (~word >>> node) & 1;
    }
    size = count;
    return at;
  }

  /** Adds rows for as long as that needs no call, and returns the position where it stopped. */
  private int addFlatRows(int[] nodes, int from, int to, FlatPart flat) {
    long[] words = bits;
    int[] offsets = flat.offsets;
    int[] neighbours = flat.neighbours;
    IntPredicate changed = flat.changed;
    int[] queue = items;
    int count = size;
    int at = from;
    for (; words != null && at < to; at++) {
      int node = nodes[at];
      if (node >= offsets.length - 1
          || offsets[node + 1] - offsets[node] > queue.length - count
          || (changed != null && changed.test(node))) {
        break;
      }
      count = addTo(words, queue, count, neighbours, offsets[node], offsets[node + 1]);
    }
    size = count;
    return at;
  }

  /** As {@link #addFlatRows}, where the nodes to expand are those being added. */
  private void closeUnderFlatRows(FlatPart flat) {
    long[] words = bits;
    int[] offsets = flat.offsets;
    int[] neighbours = flat.neighbours;
    IntPredicate changed = flat.changed;
    int[] queue = items;
    int count = size;
    int at = head;
    for (int pause = checkpoint; words != null && at < count && at < pause; at++) {
      int node = queue[at];
      if (node >= offsets.length - 1
          || offsets[node + 1] - offsets[node] > queue.length - count
          || (changed != null && changed.test(node))) {
        break;
      }
      count = addTo(words, queue, count, neighbours, offsets[node], offsets[node + 1]);
    }
    size = count;
    head = at;
  }

  private static int addTo(long[] words, int[] queue, int length, int[] nodes, int begin, int end) {
    int count = length;
    for (int i = begin; i < end; i++) {
      int node = nodes[i];
      long word = words[node >>> 6];
      if ((word & (1L << node)) == 0) {
        words[node >>> 6] = word | (1L << node);
        queue[count++] = node;
      }
    }
    return count;
  }

  private void addRow(int node, Adjacency rows) {
    int begin = rows.begin(node);
    int end = rows.end(node);
    if (begin < end) {
      addAll(rows.neighbours(node), begin, end);
    }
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

  private boolean addSparse(int node) {
    if (sparse.has(node)) {
      return false;
    }
    append(node);
    if (++sparseWork > nodeLimit / 512) {
      denseBits();
    } else {
      sparse.addLast(items, size);
    }
    return true;
  }
}
