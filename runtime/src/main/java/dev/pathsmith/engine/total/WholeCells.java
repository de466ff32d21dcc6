package dev.pathsmith.engine.total;

import dev.pathsmith.engine.expression.Wholes;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.view.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cells for whole numbers that fit a {@code long}, which most totals are. Beside its total, a set
 * of sums has its number of paths, and a set of extremes has whether some path has passed no value
 * yet.
 */
final class WholeCells extends Cells {
  private static final long NONE = Wholes.NONE;

  private final boolean adds;
  private final boolean foldsExtremes;
  private final int width;
  private long[] cells = {};

  /** The values that have been read ahead, in the order that they are taken. */
  private long[] values = new long[16];

  private int[] elements = new int[Batch.MOST];
  private int taken;

  @SuppressWarnings("UnusedVariable") // Written so that the JIT compiler keeps the reads.
  private long touched;

  /** Whether it has met a value or a result that it cannot hold, so that nothing in it counts. */
  boolean failed;

  WholeCells(PathTotal total) {
    super(total);
    this.adds = total.aggregate == PathTotal.Fold.SUM;
    this.foldsExtremes = total.fold == PathTotal.Fold.MIN || total.fold == PathTotal.Fold.MAX;
    this.width = foldsExtremes || (adds && total.fold == PathTotal.Fold.SUM) ? 2 : 1;
  }

  @Override
  void reset(int count) {
    cells = cells.length <= width * count ? new long[width * count + 1] : cells;
    Arrays.fill(cells, 0, width * count, adds ? 0 : NONE);
    failed = false;
  }

  // In a loop of their own, the waits for memory overlap.
  @Override
  void readAhead(PathGraph graph, Batch batch) {
    int count = total.along == PathTotal.Along.NOTHING ? 0 : listElements(graph, batch);
    values = values.length < count ? new long[elements.length] : values;
    taken = 0;
    expectHeads(graph, batch);
    Column property = total.property();
    if (property != null && property.packed().packing.isWhole()) {
      property.packed().read(elements, count, values, NONE);
      return;
    }
    try {
      for (int i = 0; i < count && !failed; i++) {
        values[i] = total.whole(elements[i]);
      }
    } catch (Fault perhapsOffEveryPath) {
      failed = true;
    }
  }

  /** Where the vertices lie together, so do their arcs, and one short loop fetches the heads. */
  private void expectHeads(PathGraph graph, Batch batch) {
    int first = batch.vertices[0];
    int last = batch.vertices[Math.max(0, batch.size - 1)];
    if (Math.abs(last - first) == batch.size - 1) {
      long sum = 0;
      int[] heads = graph.heads;
      int end = graph.firstArc[Math.max(first, last) + 1];
      for (int arc = graph.firstArc[Math.min(first, last)]; arc < end; arc++) {
        sum += cells[width * heads[arc]];
      }
      touched = sum;
    }
  }

  private int listElements(PathGraph graph, Batch batch) {
    int count = 0;
    for (int i = 0; i < batch.size; i++) {
      int vertex = batch.vertices[i];
      if (total.along == PathTotal.Along.NODES) {
        elements[count++] = graph.node(vertex);
        continue;
      }
      int end = graph.firstArc[vertex + 1];
      int most = count + end - graph.firstArc[vertex];
      elements = most <= elements.length ? elements : Arrays.copyOf(elements, 2 * most);
      for (int arc = graph.firstArc[vertex]; arc < end; arc++) {
        if (batch.takes(graph.heads[arc])) {
          elements[count++] = graph.edges[arc];
        }
      }
    }
    return count;
  }

  @Override
  void expect(Ints sets, int begin, int end) {
    long sum = 0;
    for (int i = begin; i < end; i++) {
      sum += cells[width * Math.max(0, sets.get(i))];
    }
    touched = sum;
  }

  // The longest path over nodes: the extreme so far stays in a register.
  @Override
  void pull(PathGraph graph, Batch batch) {
    if (adds || total.fold != PathTotal.Fold.SUM || total.along != PathTotal.Along.NODES) {
      super.pull(graph, batch);
      return;
    }
    int[] firstArc = graph.firstArc;
    int[] heads = graph.heads;
    long[] sums = cells;
    PathTotal.Fold wanted = total.aggregate;
    for (int i = 0; i < batch.size; i++) {
      int vertex = batch.vertices[i];
      long extreme = batch.ending[i] == 0 ? NONE : 0;
      for (int arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        extreme = pick(wanted, extreme, sums[heads[arc]]);
      }
      long sum = Wholes.add(extreme, values[i]);
      sums[vertex] = sum == NONE ? extreme : sum;
      if (sum == NONE) {
        extend(vertex, graph.node(vertex), values[i]);
      }
    }
  }

  @Override
  void passNode(PathGraph graph, int vertex) {
    extend(vertex, graph.node(vertex), values[taken++]);
  }

  @Override
  void passArc(PathGraph graph, int into, int from, int arc) {
    int edge = graph.edges[arc];
    addAfter(into, cells[width * from], cells[width * from + width - 1], edge, values[taken++]);
  }

  @Override
  void seed(int set, long paths) {
    long empty = total.fold == PathTotal.Fold.SUM ? 0 : foldsExtremes ? NONE : adds ? paths : 1;
    add(set, empty, paths);
  }

  @Override
  void extend(int set, int element) {
    extend(set, element, total.whole(element));
  }

  private void extend(int set, int element, long whole) {
    long soFar = cells[width * set];
    long beside = cells[width * set + width - 1];
    cells[width * set] = adds ? 0 : NONE;
    cells[width * set + width - 1] = adds ? 0 : NONE;
    addAfter(set, soFar, beside, element, whole);
  }

  @Override
  void merge(int into, int from) {
    add(into, cells[width * from], cells[width * from + width - 1]);
  }

  @Override
  void mergeAfter(int into, int from, int edge) {
    addAfter(into, cells[width * from], cells[width * from + width - 1], edge, total.whole(edge));
  }

  @Override
  @Nullable Object result(int set) {
    return cells[width * set] == NONE ? null : (Object) cells[width * set];
  }

  private void addAfter(int set, long soFar, long beside, int element, long whole) {
    long value = whole;
    if (value == NONE) {
      Object boxed = failed ? null : boxed(element);
      value = Wholes.of(boxed);
      if (value == NONE) {
        failed |= boxed != null;
        add(set, soFar, beside);
        return;
      }
    }
    if (foldsExtremes) {
      add(
          set,
          pick(
              total.aggregate,
              soFar == NONE ? NONE : pick(total.fold, soFar, value),
              beside == NONE ? NONE : value),
          NONE);
      return;
    }
    long after =
        total.fold == PathTotal.Fold.SUM
            ? Wholes.add(soFar, adds ? Wholes.multiply(beside, value) : value)
            : Wholes.multiply(soFar, value);
    // A negative factor would make the least product the greatest.
    if (after == NONE || (value < 0 && !adds && total.fold == PathTotal.Fold.PRODUCT)) {
      failed = true;
    }
    add(set, after, beside);
  }

  private @Nullable Object boxed(int element) {
    try {
      return total.value(element);
    } catch (Fault perhapsOffEveryPath) {
      failed = true;
      return null;
    }
  }

  private void add(int set, long more, long beside) {
    int at = width * set;
    if (!adds) {
      cells[at] = pick(total.aggregate, cells[at], more);
      if (width == 2) {
        cells[at + 1] = Math.max(cells[at + 1], beside);
      }
      return;
    }
    cells[at] = Wholes.add(cells[at], more);
    if (width == 2) {
      cells[at + 1] = Wholes.add(cells[at + 1], beside);
    }
    if (cells[at] == NONE) {
      failed = true;
    }
  }

  /** The extreme of two, either of which may be none. */
  private static long pick(PathTotal.Fold extreme, long a, long b) {
    // None is the least long, and so the greatest once one is taken from it.
    return extreme == PathTotal.Fold.MAX ? Math.max(a, b) : Math.min(a - 1, b - 1) + 1;
  }
}
