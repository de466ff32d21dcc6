package dev.pathsmith.processor.oracle;

/** An edge; {@code identity} tells parallel ones apart. Its properties are in a graph. */
public record PlainEdge(Object identity, PlainNode from, String label, PlainNode to) {
  /** An edge that equals no other. */
  public static PlainEdge fresh(PlainNode from, String label, PlainNode to) {
    return new PlainEdge(new Object(), from, label, to);
  }

  /** Whether the node is one of its ends. */
  public boolean touches(PlainNode node) {
    return from.equals(node) || to.equals(node);
  }
}
