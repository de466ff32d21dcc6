package dev.pathsmith.processor.oracle;

import java.util.Collection;

/** There are too many paths or rows to list. This says nothing about the right answer. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final int MOST = 1_000;

  private TooLarge() {}

  /** The same paths or rows, if there are few enough to go on with. */
  static <C extends Collection<?>> C unless(C few) {
    if (few.size() > MOST) {
      throw new TooLarge();
    }
    return few;
  }
}
