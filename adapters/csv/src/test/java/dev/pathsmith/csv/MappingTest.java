package dev.pathsmith.csv;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import dev.pathsmith.load.GraphLoader;
import dev.pathsmith.load.LoadProgress;
import dev.pathsmith.load.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MappingTest extends CsvFixture {
  @Test
  void readsNeo4jHeadersWithTheirIdSpaces() {
    Graph graph =
        GraphLoader.load(
            csv(":START_ID(P),role,:END_ID(M),:TYPE\n1,Neo,1,ACTED_IN\n").nodesOrEdges(),
            csv("pid:ID(P),born:int,:LABEL,x:IGNORE\n1,1964,Person;Actor,?\n").nodesOrEdges(),
            csv(":ID(M),Tags:string[],score:float\n1,a;b,0.1\n").nodesOrEdges());
    Edge edge = graph.edges().findFirst().orElseThrow();
    assertThat(edge.label()).isEqualTo("ACTED_IN");
    assertThat(edge.from().key()).isEqualTo("P:1");
    assertThat(edge.from().labels()).containsExactly("Person", "Actor");
    assertThat(edge.from().properties()).containsExactly("pid", "1", "born", 1964);
    assertThat(edge.to().properties()).containsExactly("Tags", Set.of("a", "b"), "score", 0.1);
  }

  @Test
  void aLabelColumnYieldsToTheCallersLabel() {
    Csv file = csv("from,to,type\na,b,knows\nb,c,\n");
    assertThat(edges(file.edges())).containsExactly("a knows b {}", "b edge c {}");
    assertThat(edges(file.edges().label("r"))).containsExactly("a r b {type=knows}", "b r c {}");
    assertThat(edges(file.edges().ignore("type"))).containsExactly("a edge b {}", "b edge c {}");
  }

  @Test
  void keysStayText() {
    Graph graph = GraphLoader.load(csv("id\n7\n007\n7.0\n").nodes());
    assertThat(graph.nodes().map(Node::key)).containsExactly("7", "007", "7.0");
  }

  @Test
  void theSameKeyTwiceIsAnErrorUnlessMerging() {
    Csv users = csv("id,name\n42,Ada\n");
    Csv documents = csv("id,title\n7,Notes\n42,Plans\n");
    assertThat(failure(users.nodes(), documents.nodes()))
        .startsWith(
            "file2: line 3, column 1 (id): the key '42' (String) is also in file1; give each");
    assertThat(failure(csv("id\n1\n1\n").nodes())).contains("also in an earlier row");
    Graph merged = GraphLoader.load(users.nodes(), documents.nodes().merging());
    assertThat(merged.nodeProperties(merged.find("42")))
        .containsExactly("id", "42", "name", "Ada", "title", "Plans");
  }

  @Test
  void prefixesKeepIdsApart() {
    Path users = write("id,name\n42,Ada\n");
    Path documents = write("id,title\n42,Plans\n");
    Path reads = write("user,document\n42,42\n");
    Graph graph =
        GraphLoader.load(
            Csv.file(users).nodes().label("User").keyPrefix("user:"),
            Csv.file(documents).nodes().label("Document").keyPrefix("doc:"),
            Csv.file(reads)
                .edges()
                .label("read")
                .from("user")
                .fromPrefix("user:")
                .to("document")
                .toPrefix("doc:"));
    Edge edge = graph.edges().findFirst().orElseThrow();
    assertThat(graph.nodeCount()).isEqualTo(2);
    assertThat(edge.from().values("name")).containsExactly("Ada");
    assertThat(edge.to().key()).isEqualTo("doc:42");
  }

  record UserId(String id) {}

  @Test
  void functionsMakeKeys() {
    assertThat(edges(csv("from,to\n1,02\n").edges().fromKeys(UserId::new).toKeys(Long::valueOf)))
        .containsExactly("UserId[id=1] edge 2 {}");
    assertThat(failure(csv("from,to\n1,x\n").edges().toKeys(Long::valueOf)))
        .startsWith("file2: line 2, column 2 (to): the key function failed on 'x'");
  }

  @Test
  void anEdgeThatMissesItsNodeByTypeIsAnError() {
    Source numbered = csv("id\n1\n2\n").nodes().type("id", long.class);
    Csv links = csv("from,to\n1,2\n");
    assertThat(failure(links.edges(), numbered)).contains("give both columns one type");
    assertThat(GraphLoader.load(links.edges().keys(Long::valueOf), numbered).nodeCount())
        .isEqualTo(2);
  }

  record Flight(String airline, int stops) {}

  @Test
  void mapsAFileWithoutAHeader() {
    Path routes = write("AC,YYZ,BOS,0,x\n");
    Graph graph =
        GraphLoader.load(
            Csv.file(routes)
                .columns("airline", "from", "to", "stops", "remark")
                .edges()
                .label("flight")
                .types(Flight.class)
                .ignore("remark"));
    assertThat(graph.edgeProperties(0)).containsExactly("airline", "AC", "stops", 0);
  }

  @Test
  void reportsProgressUpToTheEnd() {
    Path routes = write("from,to,km\n" + "Toronto,Boston,700\n".repeat(50_000));
    List<Double> fractions = new ArrayList<>();
    Graph graph =
        GraphLoader.load(
            List.of(Csv.file(routes).edges()),
            (source, elements, fraction) -> fractions.add(fraction));
    assertThat(graph.edgeCount()).isEqualTo(50_000);
    assertThat(fractions).isInOrder();
    assertThat(Set.copyOf(fractions).size()).isGreaterThan(4);
    assertThat(fractions).contains(1.0);
  }

  @Test
  void theCallbackCanAbandonTheLoad() {
    List<Source> sources = List.of(csv("from,to\n" + "a,b\n".repeat(200_000)).edges());
    LoadProgress stop =
        (source, elements, fraction) -> {
          if (elements > 0 && fraction > 0.6) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> GraphLoader.load(sources, stop));
  }
}
