package dev.pathsmith.workbench.drawing;

import java.util.List;

/**
 * One MATCH as a figure, with all the text around it. Every field holds query text, as written, and
 * the page's {@code print.js} puts them together again.
 *
 * @param patterns how many MATCH clauses the query has to choose from
 * @param before the text before the MATCH, and the comments from the parts that are drawn
 * @param boxes the MATCH's own pattern first, with the id {@link #TOP}, and then the counted boxes
 * @param between the clauses between the MATCH and the RETURN
 * @param returns the columns
 * @param after the text after the last column
 */
public record Drawing(
    int patterns,
    String before,
    boolean differentNodes,
    List<Vertex> nodes,
    List<Link> links,
    List<Box> boxes,
    String between,
    boolean distinct,
    List<String> returns,
    String after) {
  static final String TOP = "top";

  /** A node pattern, in the box where it is first mentioned. */
  public record Vertex(
      String id, String box, String name, String key, String labels, String props, String count) {}

  /**
   * A link.
   *
   * @param leftward whether it is written from right to left
   * @param single whether it is exactly one edge, so that {@code path} lists labels
   */
  public record Link(
      String id,
      String box,
      String from,
      String to,
      boolean directed,
      boolean leftward,
      boolean single,
      String name,
      String selector,
      String mode,
      String path,
      String props,
      String count) {}

  /**
   * A pattern.
   *
   * @param box the one around it
   * @param undrawn its elements that a figure cannot show
   */
  public record Box(String id, String box, String count, String where, List<String> undrawn) {}
}
