package dev.pathsmith.export;

import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lets a loop that throws {@code IOException} go over a stream. */
final class Each {
  private Each() {}

  static <T> Iterable<T> of(Supplier<Stream<T>> stream) {
    return () -> stream.get().iterator();
  }
}
