package dev.pathsmith.workbench.compile;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Reflective calls that throw what the called code throws. */
final class Reflection {
  /** A reflective call. */
  interface Call<T> {
    T make() throws ReflectiveOperationException;
  }

  private Reflection() {}

  static <T> T call(Call<T> call) {
    try {
      return call.make();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static @Nullable Object read(RecordComponent component, Object record) {
    return call(() -> component.getAccessor().invoke(record));
  }
}
