package dev.pathsmith.storage.view;

import dev.pathsmith.storage.collect.PaidIndex;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One kind of index of some rows. It is built once the searches without it have read as many nodes
 * and edges as there are.
 *
 * @param <T> the index
 */
public final class RowsIndex<T> {
  private final PaidIndex<T> index = new PaidIndex<>();
  private final int edgeCount;

  private RowsIndex(Adjacency rows) {
    this.edgeCount = rows.edgeCount();
  }

  /** That of these rows; null if they have changes laid over them. */
  @SuppressWarnings("unchecked") // It is kept under the class of its index.
  public static <T> @Nullable RowsIndex<T> of(Adjacency rows, Class<T> kind) {
    return rows.edgeCount() == 0 ? null : rows.kept(kind, RowsIndex.class, RowsIndex::new);
  }

  /** The index, once it is built. */
  public @Nullable T get() {
    return index.get();
  }

  /** Reports the work of a search. The builder gives null if these rows can have no such index. */
  public void pay(int nodeLimit, long work, Supplier<@Nullable T> builder) {
    index.pay(work, (long) nodeLimit + edgeCount, builder);
  }
}
