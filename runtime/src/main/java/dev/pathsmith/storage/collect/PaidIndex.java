package dev.pathsmith.storage.collect;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An index that is built once the searches without it have done as much work as building it takes.
 *
 * @param <T> the index
 */
public final class PaidIndex<T> {
  private volatile @Nullable T index;
  private volatile boolean settled;

  /** Threads race on this sum, which only decides when to build. */
  private long paid;

  /** Creates one that nothing has paid for yet. */
  public PaidIndex() {}

  /** The index, once it is built. */
  public @Nullable T get() {
    return index;
  }

  /**
   * Reports some work. At the price it calls the builder, which gives null if there can be none.
   */
  public void pay(long work, long price, Supplier<@Nullable T> builder) {
    if (!settled && (paid += work) >= price) {
      index = builder.get();
      settled = true;
    }
  }
}
