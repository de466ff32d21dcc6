package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a MATCH or one branch of a box looks for.
 *
 * @param chains its chains of nodes and links
 * @param boxes its counted boxes
 * @param where its condition, if it has one
 */
public record Pattern(List<Chain> chains, List<Box> boxes, @Nullable Expr where) {
  /** The upper bound of a count or a repeat that has none. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** Nodes, and one link fewer between them. */
  public record Chain(List<Node> nodes, List<Link> links) {}

  /** {@code { a UNION b } [count]}. */
  public record Box(List<Pattern> branches, Count count, Span span) {}

  /** {@code (name = key:Label {props} [count])}. */
  public record Node(
      @Nullable Name name,
      @Nullable Expr key,
      List<Name> labels,
      List<Prop> props,
      @Nullable Count count,
      Span span) {}

  /** {@code name: value}. */
  public record Prop(Name name, Expr value) {}

  /** {@code [counter := min..max]}. */
  public record Count(@Nullable Name counter, int min, int max, Span span) {}

  /** Which way a link's arrow points. */
  public enum Arrow {
    RIGHT,
    LEFT,
    NONE
  }

  /** What stands between two nodes. */
  public sealed interface Link {
    /** Its arrow. */
    Arrow arrow();

    /** Its variable, if it has one. */
    @Nullable Name name();

    /** Its place in the query. */
    Span span();
  }

  /** Exactly one edge, with any label if none is listed. */
  public record EdgeLink(
      Arrow arrow,
      @Nullable Name name,
      List<Name> labels,
      List<Prop> props,
      @Nullable Count count,
      Span span)
      implements Link {}

  /** A path expression. It has a selector exactly if it has a name. */
  public record PathLink(
      Arrow arrow,
      @Nullable Name name,
      @Nullable Selector selector,
      Mode mode,
      PathExpr path,
      Span span)
      implements Link {}
}
