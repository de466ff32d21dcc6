package dev.pathsmith.load;

/** Hears how far a load has come, on the loading thread. Throwing from it abandons the load. */
@FunctionalInterface
public interface LoadProgress {
  /**
   * Called now and then while a source is read, and once at its end.
   *
   * @param source the name of the file or table
   * @param elements the nodes and edges that it has given so far
   * @param fraction from 0 to 1, or NaN while the source's size is unknown
   */
  void update(String source, long elements, double fraction);
}
