package dev.pathsmith.processor.language.draw;

import dev.pathsmith.processor.oracle.PlainGraph;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a repository declares a schema, which lets the compiler rely on types and labels. */
public enum Typing {
  /** It declares none, and runs on any graph. */
  NONE(""),
  /** It declares one that {@link Graphs#typed} keeps to. */
  SCHEMA(
      """
      @NodeType record A(@Key String id, long v, Set<String> t, Set<Object> m) {}
      @NodeType record B(@Key String id, long v, Set<String> t, Set<Object> m) {}
      """
          + Stream.of("a", "b", "c").map(Typing::edgeType).collect(Collectors.joining()));

  private final String records;

  Typing(String records) {
    this.records = records;
  }

  /** The declarations that go with the methods. */
  public String records() {
    return records;
  }

  /** Whether a graph cut down from a drawn one still keeps to the schema. */
  public boolean allows(PlainGraph graph) {
    return this == NONE
        || (graph.nodes().stream()
                .noneMatch(n -> graph.labels(n).isEmpty() || graph.values(n, "v").isEmpty())
            && graph.edges().stream().noneMatch(edge -> graph.values(edge, "km").isEmpty()));
  }

  private static String edgeType(String label) {
    return """
        @EdgeType(label = "%s", from = {A.class, B.class}, to = {A.class, B.class})
        record Link%1$s(Optional<Integer> w, double km, Set<String> t, Set<Object> m) {}
        """
        .formatted(label);
  }
}
