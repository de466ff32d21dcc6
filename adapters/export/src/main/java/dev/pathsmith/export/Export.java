package dev.pathsmith.export;

import dev.pathsmith.Graph;
import java.io.IOException;
import java.io.Writer;

/**
 * Writes a graph out. Each method flushes its writers and leaves them open; they should encode
 * UTF-8. A key or value of a class that has no standard text is written as its {@code toString}.
 *
 * <p>If two keys would then be the same, {@code IllegalArgumentException} is thrown before anything
 * is written.
 */
public final class Export {
  private Export() {}

  /** A file of nodes and a file of edges, with Neo4j's typed headers, that read back whole. */
  public static void csv(Graph graph, Writer nodes, Writer edges) throws IOException {
    Keys.checkDistinct(graph);
    CsvOutput.write(graph, nodes, edges);
    nodes.flush();
    edges.flush();
  }

  /** A GraphML document that reads back whole. */
  public static void graphMl(Graph graph, Writer out) throws IOException {
    Keys.checkDistinct(graph);
    new GraphMlOutput(graph, out).write();
    out.flush();
  }

  /** A picture for Graphviz. Keys and labels are shown, and properties are tooltips. */
  public static void dot(Graph graph, Writer out) throws IOException {
    DotOutput.write(graph, out);
    out.flush();
  }

  /** A Mermaid flowchart of the keys and labels. */
  public static void mermaid(Graph graph, Writer out) throws IOException {
    MermaidOutput.write(graph, out);
    out.flush();
  }
}
