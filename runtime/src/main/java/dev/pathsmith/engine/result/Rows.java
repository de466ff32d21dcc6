package dev.pathsmith.engine.result;

import dev.pathsmith.Constructed;
import dev.pathsmith.Graph;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.view.GraphView;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of one call.
 *
 * @param <R> the type of a row
 */
public final class Rows<R> {
  /** Past so many rows, it makes room for as many as the last call had. */
  private static final int MANY = 256;

  private static final Object[] NONE = {};
  private static final Object[][] NO_CHUNKS = {};

  private final Budget budget;

  /** The arrays that are full, and then the one being filled. */
  private @Nullable Object[][] chunks = NO_CHUNKS;

  private @Nullable Object[] rows = NONE;
  private int size;
  private int lastSize;

  /** Creates an empty one. */
  public Rows(Budget budget) {
    this.budget = budget;
  }

  /** Adds a row. */
  public void add(@Nullable R row) {
    budget.hold(size + 1L);
    int at = size & (ChunkedRows.CHUNK - 1);
    if (at == rows.length) {
      rows =
          Arrays.copyOf(
              rows,
              size < MANY
                  ? Math.max(8, 2 * size)
                  : Math.min(ChunkedRows.CHUNK, Math.max(2 * size, lastSize)));
    } else if (at == 0 && size > 0) {
      startChunk();
    }
    rows[at] = row;
    size++;
  }

  /**
   * Adds a node's key. The caller's cast of it would fetch the key from memory, which costs more
   * than the rest.
   */
  public void addKey(GraphView graph, int node, Class<R> type, String column) {
    add(Convert.key(graph, node, type, column));
  }

  private void startChunk() {
    int full = size / ChunkedRows.CHUNK;
    chunks = full < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * full);
    chunks[full - 1] = rows;
    rows = new Object[ChunkedRows.CHUNK];
    chunks[full] = rows;
  }

  /** Adds the row of a method that returns at most one. */
  public void addOnly(@Nullable R row) {
    if (size > 0) {
      throw new Fault("returns one row, but the query found more; add LIMIT 1, or return a List");
    }
    add(row);
  }

  /** The rows as a list. */
  public List<R> toList() {
    return size <= ChunkedRows.CHUNK
        ? new ArrayRows<>(
            size > MANY && rows.length > 2 * size ? Arrays.copyOf(rows, size) : rows, size)
        : new ChunkedRows<>(chunks, size);
  }

  /** The rows as a set; they are known to be distinct. */
  public Set<R> toSet() {
    return new ArraySet<>(toList());
  }

  /** The rows as a set, where different rows of the query may be equal in Java. */
  public Set<R> toMergedSet() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(toList()));
  }

  /** The one row, if there is one and its value is not missing. */
  public Optional<R> toOptional() {
    return size == 0 ? Optional.empty() : Optional.ofNullable(toList().get(0));
  }

  /** The one row, or null. */
  public @Nullable R orNull() {
    return toOptional().orElse(null);
  }

  /** The one row, which must be there. */
  public R only() {
    if (size == 0) {
      throw new Fault("returns one row, but the query found none; return an Optional to allow it");
    }
    return toOptional()
        .orElseThrow(() -> new Fault("the value is missing; return an Optional to allow that"));
  }

  /** The rows together with a graph. */
  public Constructed<R> with(Graph graph) {
    return new GraphAndRows<>(graph, toList());
  }

  /** Lets go of the rows. */
  public void clear() {
    chunks = NO_CHUNKS;
    rows = NONE;
    lastSize = size;
    size = 0;
  }

  private record GraphAndRows<R>(Graph graph, List<R> rows) implements Constructed<R> {}
}
