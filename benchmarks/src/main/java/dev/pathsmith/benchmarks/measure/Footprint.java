package dev.pathsmith.benchmarks.measure;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Objects;
import java.util.function.Supplier;

/** What it took to make something: the time, and the heap that stayed in use. */
public record Footprint<T>(T value, long nanos, long bytes) {
  /** Makes it between two full collections. */
  public static <T> Footprint<T> of(Supplier<T> action) {
    long before = liveBytes();
    long start = System.nanoTime();
    T value = action.get();
    long nanos = System.nanoTime() - start;
    try {
      return new Footprint<>(value, nanos, liveBytes() - before);
    } finally {
      // What only the action holds was counted before, and must be counted after.
      Reference.reachabilityFence(action);
    }
  }

  // The pools' figures from the end of the collection leave out buffers that threads took since.
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(pool -> pool.getCollectionUsage())
        .filter(Objects::nonNull)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
