package dev.pathsmith.processor.explain.layout;

import java.util.List;

/**
 * Where everything in a {@link Sketch} goes, in the sketch's order, from the drawing's top left.
 *
 * @param width the width of the whole drawing
 * @param height its height
 * @param boxes the place of each box
 * @param lines the course of each line
 */
public record Placement(double width, double height, List<Area> boxes, List<Course> lines) {
  /** A rectangle, by its top left corner. */
  public record Area(double x, double y, double width, double height) {}

  /** A point. */
  public record Point(double x, double y) {}

  /** The corners of a line, its two ends included, and the place of its caption. */
  public record Course(List<Point> points, Area caption) {}
}
