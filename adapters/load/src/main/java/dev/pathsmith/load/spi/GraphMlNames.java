package dev.pathsmith.load.spi;

import java.util.Optional;

/** The attributes that carry in GraphML what it has no place for, as both directions know them. */
public final class GraphMlNames {
  /** A node's labels, between semicolons or as Neo4j writes them: {@code :A:B}. */
  public static final String NODE_LABELS = "labels";

  /** An edge's label. */
  public static final String EDGE_LABEL = "label";

  /** TinkerPop's name for a node's label. */
  public static final String TINKERPOP_NODE_LABEL = "labelV";

  /** TinkerPop's name for an edge's label. */
  public static final String TINKERPOP_EDGE_LABEL = "labelE";

  private static final String ESCAPED = "pathsmith.";

  private GraphMlNames() {}

  /** The name of an attribute that holds this column as {@link Cells}. */
  public static String escape(Heading heading) {
    // The schema allows no braces in a name, so a role goes without its type.
    boolean property = heading.role() == Heading.Role.PROPERTY;
    return ESCAPED + (property ? heading.text() : ":" + heading.role().mark());
  }

  /** The column that an attribute holds as {@link Cells}, if it does. */
  public static Optional<Heading> unescape(String name) {
    return name.startsWith(ESCAPED)
        ? Heading.typed(name.substring(ESCAPED.length()))
        : Optional.empty();
  }
}
