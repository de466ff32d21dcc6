package dev.pathsmith.workbench.run;

import dev.pathsmith.QueryLimitException;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread stop the run of another. It never interrupts javac, whose open jars would close.
 */
public final class Brake {
  private boolean pulled;
  private @Nullable Thread searching;

  /** Creates one for a single run. */
  public Brake() {}

  /** Ends the search now, or as soon as it would start. */
  public synchronized void pull() {
    pulled = true;
    if (searching != null) {
      searching.interrupt();
    }
  }

  <T> T during(Supplier<T> search) {
    try {
      enter();
      return search.get();
    } catch (QueryLimitException e) {
      throw Thread.currentThread().isInterrupted() ? stopped() : e;
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    if (pulled) {
      throw stopped();
    }
    searching = Thread.currentThread();
  }

  private synchronized void leave() {
    searching = null;
    Thread.interrupted();
  }

  private static Rejection stopped() {
    return new Rejection(Span.NONE, "the run was stopped");
  }
}
