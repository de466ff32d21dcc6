package dev.pathsmith.processor.explain.layout;

import java.util.List;

/**
 * A drawing without places. Lengths are in pixels.
 *
 * @param boxes its boxes, each after the one that holds it
 * @param lines its lines
 */
public record Sketch(List<Box> boxes, List<Line> lines) {
  /** The parent of a box that no other holds. */
  public static final int TOP = -1;

  /**
   * A box. If it holds others, its size is that of its heading, which goes above them.
   *
   * @param parent the index of the box that holds it, or {@link #TOP}
   */
  public record Box(int parent, double width, double height) {}

  /** A line between the boxes at two indexes, with room for a caption of this size beside it. */
  public record Line(int from, int to, double width, double height) {}
}
