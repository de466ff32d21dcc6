package dev.pathsmith.rdf;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Edge;
import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.Node;
import dev.pathsmith.load.GraphLoader;
import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RdfTest {
  private static final String PEOPLE =
      """
      @prefix : <http://example.org/> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      :ada a foaf:Person ; foaf:name "Ada", "A. \\"L\\"", "Adèle"@fr ; foaf:age 36 ;
        :born "1815-12-10"^^xsd:date ; :year "1815"^^xsd:gYear ; :bad "x"^^xsd:integer ;
        :height 1.65 ; :alive false ; foaf:knows :bo, :bo, [ foaf:name "Cy" ] .
      :bo foaf:knows <foaf:odd>, <http://example.org/a:b>, <http://example.org/>, :ada ;
        <http://example.org/at@en> "plain" .
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void readsTurtleUnderShortNames() throws IOException {
    Path people = write("people", PEOPLE);
    Rdf rdf =
        new Rdf().prefix("", "http://xmlns.com/foaf/0.1/").prefix("ex", "http://example.org/");
    Graph graph = GraphLoader.load(rdf.files(people));
    Model model = rdf.toModel(graph);

    int ada = graph.find("ex:ada");
    assertThat(graph.labels(ada)).containsExactly("Person");
    assertThat(graph.nodeProperties(ada))
        .containsAtLeast(
            "name",
            Set.of("Ada", "A. \"L\""),
            "name@fr",
            "Adèle",
            "age",
            36L,
            "ex:born",
            LocalDate.of(1815, 12, 10),
            "ex:height",
            new BigDecimal("1.65"),
            "ex:alive",
            false);
    assertThat(graph.edges().filter(edge -> edge.from().key().equals("ex:ada")).map(Edge::label))
        .containsExactly("rdf:type", "knows", "knows");
    assertThat(model.getNsPrefixURI("ex")).isEqualTo("http://example.org/");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aModelComesBackTheSame(boolean literalsAsNodes) throws IOException {
    Model original = RDFParser.fromString(PEOPLE, Lang.TURTLE).toModel();
    Rdf rdf = new Rdf().prefixesOf(write("people", PEOPLE));
    if (literalsAsNodes) {
      rdf.literalsAsNodes();
    }
    Model back = rdf.toModel(GraphLoader.load(rdf.model(original)));
    assertWithMessage("%s", back).that(back.isIsomorphicWith(original)).isTrue();
  }

  @Test
  void literalsCanBeNodes() throws IOException {
    Path file = write("triples", "<urn:a> <urn:p> \"urn:a\" .\n<urn:b> <urn:p> \"urn:a\" .\n");
    Graph graph = GraphLoader.load(new Rdf().literalsAsNodes().files(file));
    assertThat(graph.nodes().map(Node::key)).containsExactly("urn:a", "urn:b", "\"urn:a\"");
    assertThat(graph.nodeProperties(graph.find("\"urn:a\""))).containsExactly("value", "urn:a");
  }

  @Test
  void filesShareIrisButNotBlankNodes() throws IOException {
    Graph graph =
        GraphLoader.load(
            new Rdf()
                .files(
                    write("one", "<a> <urn:p> _:x ; <urn:n> 1 ."),
                    write("two", "<a> <urn:p> _:x ; <urn:n> 2 .")));
    assertThat(graph.nodes().map(Node::key)).containsExactly("file:///a", "_:b1", "_:b2");
    assertThat(graph.nodeProperties(0)).containsExactly("urn:n", Set.of(1L, 2L));
  }

  @Test
  void anImportIsJustATriple() throws IOException {
    Path other = write("other", "<urn:x> <urn:p> <urn:y> .");
    Path file =
        write("main", "<urn:a> <http://www.w3.org/2002/07/owl#imports> <" + other.toUri() + "> .");
    assertThat(GraphLoader.load(new Rdf().files(file)).edges().map(Edge::label))
        .containsExactly("owl:imports");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<urn:a> ex:p <urn:b> .", "<urn:a> <urn:p> <urn:b>", "<urn:a> <urn:p> \"x"})
  void aSyntaxErrorHasItsPlace(String broken) throws IOException {
    Source source = new Rdf().files(write("broken", "<urn:a> <urn:p> 1 .\n" + broken));
    assertThat(assertThrows(LoadException.class, () -> GraphLoader.load(source)))
        .hasMessageThat()
        .contains("broken: line 2, column");
  }

  @Test
  void writingLosesNothingUnasked() {
    Graph graph = MemoryGraph.builder().edge("New York", "road", 7, Map.of("km", 5)).build();
    Rdf rdf = new Rdf();
    assertThat(assertThrows(IllegalArgumentException.class, () -> rdf.toModel(graph)))
        .hasMessageThat()
        .contains("'New York' is not an IRI");
    rdf.prefix("", "urn:x:");
    assertThat(assertThrows(IllegalArgumentException.class, () -> rdf.toModel(graph)))
        .hasMessageThat()
        .contains("[km]");
    assertThat(rdf.dropEdgeProperties().toModel(graph).listStatements().next().toString())
        .isEqualTo("[urn:x:New%20York, urn:x:road, urn:x:7]");
    Graph alike = MemoryGraph.builder().edge("7", "road", 7).build();
    assertThrows(IllegalArgumentException.class, () -> rdf.toModel(alike));
  }
}
