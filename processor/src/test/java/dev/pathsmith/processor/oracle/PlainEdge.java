package dev.pathsmith.processor.oracle;

import org.jspecify.annotations.Nullable;

/** An edge; {@code identity} tells parallel ones apart. Its properties are in a graph. */
public record PlainEdge(Object identity, PlainNode from, String label, PlainNode to) {
  /** An edge that equals no other. */
  public static PlainEdge fresh(PlainNode from, String label, PlainNode to) {
    return new PlainEdge(new Object(), from, label, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlainEdge edge && identity.equals(edge.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  /** Whether the node is one of its ends. */
  public boolean touches(PlainNode node) {
    return from.equals(node) || to.equals(node);
  }
}
