package dev.pathsmith.engine.table;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.value.Order;
import dev.pathsmith.storage.value.Packing;
import dev.pathsmith.storage.view.Column;
import dev.pathsmith.storage.view.PackedValues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * ORDER BY over a table without a key, whose first values are the sort keys. With a LIMIT it holds
 * only the top rows, in a heap that has the worst of them at its root.
 */
public final class Sorter {
  private final Budget budget;
  private final Table table;
  private final String directions;
  private final String where;
  private int[] heap = {};
  private long keep;

  /** Creates one; {@code directions} has a {@code +} or a {@code -} for each sort key. */
  public Sorter(Budget budget, Table table, String directions, String where) {
    this.budget = budget;
    this.table = table;
    this.directions = directions;
    this.where = where;
  }

  /** Starts anew, to keep the rows that an OFFSET and a LIMIT will reach. */
  public void keep(long offset, long limit) {
    keep = limit > Long.MAX_VALUE - offset ? Long.MAX_VALUE : offset + limit;
    heap = new int[8];
    table.clear();
  }

  /** Whether a row whose first sort key is an element's property could be among those kept. */
  public boolean mayKeep(Column property, int id) {
    if (table.size() < keep) {
      return true;
    }
    PackedValues packed = property.packed();
    int at = packed.position(id);
    int order =
        at < 0 || keep == 0
            ? Packing.UNKNOWN
            : table.comparePacked(packed.packing, packed.at(at), heap[0], 0);
    return order == Packing.UNKNOWN
        ? mayKeep(property.get(id))
        : ascends(0) ? order <= 0 : order >= 0;
  }

  /** The same for a whole number. */
  public boolean mayKeep(long key) {
    int order =
        table.size() < keep || keep == 0
            ? Packing.UNKNOWN
            : table.comparePacked(Packing.LONG, key, heap[0], 0);
    return order == Packing.UNKNOWN ? mayKeep((Object) key) : ascends(0) ? order <= 0 : order >= 0;
  }

  /** The same, where the second sort key is a value of another table. */
  public boolean mayKeep(long key, Table groups, int row, int column) {
    if (table.size() < keep
        || keep == 0
        || table.comparePacked(Packing.LONG, key, heap[0], 0) != 0) {
      return mayKeep(key);
    }
    int order = groups.comparePacked(row, column, table, heap[0], 1);
    return order == Packing.UNKNOWN || (ascends(1) ? order <= 0 : order >= 0);
  }

  /** Whether a row with this first sort key could be among those kept. */
  public boolean mayKeep(@Nullable Object key) {
    if (table.size() < keep || keep == 0) {
      return keep > 0;
    }
    Object worst = table.value(heap[0], 0);
    if (key == null || worst == null) {
      return worst == null;
    }
    try {
      return (ascends(0) ? Order.compare(key, worst, where) : Order.compare(worst, key, where))
          <= 0;
    } catch (Fault unordered) {
      // It is an error only if the row turns out to be a match, and is offered.
      return true;
    }
  }

  /** Takes the table's staged row. */
  public void offer() {
    int size = table.size();
    if (size < keep) {
      if (size == heap.length) {
        heap = Arrays.copyOf(heap, 2 * size);
      }
      heap[size] = table.append();
      if (size + 1L == keep) {
        heapify();
      }
    } else if (size > 0 && compare(size, heap[0]) < 0) {
      table.overwrite(heap[0]);
      sink(0, size);
    }
  }

  /** Puts the rows in order. */
  public void sort() {
    int size = table.size();
    int[] from = heap;
    int[] to = new int[size];
    for (int run = 1; run < size; run *= 2) {
      for (int start = 0; start < size; start += 2 * run) {
        merge(from, to, start, Math.min(start + run, size), Math.min(start + 2 * run, size));
      }
      int[] merged = to;
      to = from;
      from = merged;
    }
    heap = from;
  }

  /** The table's row at a position in the order. */
  public int row(int position) {
    return heap[position];
  }

  private void merge(int[] from, int[] to, int start, int middle, int end) {
    int left = start;
    int right = middle;
    for (int i = start; i < end; i++) {
      boolean takeLeft = right == end || (left < middle && compare(from[left], from[right]) <= 0);
      to[i] = takeLeft ? from[left++] : from[right++];
    }
  }

  private void heapify() {
    for (int i = table.size() / 2 - 1; i >= 0; i--) {
      sink(i, table.size());
    }
  }

  private void sink(int start, int size) {
    int row = heap[start];
    int at = start;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && compare(heap[child + 1], heap[child]) > 0) {
        child++;
      }
      if (compare(heap[child], row) <= 0) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = row;
  }

  private int compare(int a, int b) {
    budget.tick();
    for (int key = 0; key < directions.length(); key++) {
      boolean leftMissing = table.isMissing(a, key);
      boolean rightMissing = table.isMissing(b, key);
      int order =
          leftMissing || rightMissing
              ? Boolean.compare(leftMissing, rightMissing)
              : ascends(key) ? table.compare(a, b, key, where) : table.compare(b, a, key, where);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private boolean ascends(int key) {
    return directions.charAt(key) == '+';
  }
}
