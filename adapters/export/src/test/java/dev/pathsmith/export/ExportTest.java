package dev.pathsmith.export;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExportTest {
  private static final Graph FLIGHTS =
      MemoryGraph.builder()
          .node("Tor", List.of("City"), Map.of("note", "=1+1"))
          .edge("Tor", "flight", "Bos", Map.of("km", 700L))
          .build();
  private static final Graph AWKWARD =
      MemoryGraph.builder().edge("end\"]; <b>\\N&lt;", "`x`|%%\n", "direction LR").build();

  private final StringWriter out = new StringWriter();

  @Test
  void csvIsPlainWhereItCanBe() throws IOException {
    StringWriter edges = new StringWriter();
    Export.csv(FLIGHTS, out, edges);
    assertThat(out.toString()).isEqualTo(":ID,:LABEL,note:any\r\nTor,City,'=1+1\r\nBos,,\r\n");
    assertThat(edges.toString())
        .isEqualTo(":START_ID,:END_ID,:TYPE,km:long\r\nTor,Bos,flight,700\r\n");
  }

  @Test
  void graphMlFollowsItsSchema() throws IOException {
    Export.graphMl(AWKWARD, out);
    var validating = new org.jgrapht.nio.graphml.GraphMLEventDrivenImporter();
    List<String> ids = new ArrayList<>();
    validating.addVertexConsumer(ids::add);
    validating.importInput(new StringReader(out.toString()));
    assertThat(ids).containsExactly("n:0", "n:1");
  }

  @Test
  void dotKeepsTextAsText() throws IOException {
    Export.dot(AWKWARD, out);
    assertThat(out.toString())
        .isEqualTo(
            """
            digraph {
              "#0" [label="end\\"]; <b>\\\\N&amp;lt;"];
              "direction LR" [label="direction LR"];
              "#0" -> "direction LR" [label="`x`|%%\\n"];
            }
            """);
  }

  @Test
  void mermaidKeepsTextAsText() throws IOException {
    Export.mermaid(AWKWARD, out);
    assertThat(out.toString())
        .isEqualTo(
            """
            flowchart LR
              n0["end#34;#93;#59;#32;#60;b#62;#92;N#38;lt#59;"]
              n1["direction#32;LR"]
              n0 -->|"#96;x#96;#124;#37;#37;<br>"| n1
            """);
  }

  @Test
  void mermaidSeesNoFormula() throws IOException {
    Export.mermaid(MemoryGraph.builder().node("$$x").build(), out);
    assertThat(out.toString()).contains("#36;#8288;#36;x");
  }

  record Id(int number) {}

  @Test
  void keysThatWouldBecomeOneAreRefusedBeforeWriting() {
    Graph graph = MemoryGraph.builder().edge(new Id(1), "r", "Id[number=1]").build();
    assertThrows(IllegalArgumentException.class, () -> Export.graphMl(graph, out));
    assertThat(out.toString()).isEmpty();
  }
}
