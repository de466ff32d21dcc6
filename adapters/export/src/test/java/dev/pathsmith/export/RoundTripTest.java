package dev.pathsmith.export;

import static com.google.common.truth.Truth.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.csv.Csv;
import dev.pathsmith.jgrapht.JGraphT;
import dev.pathsmith.load.GraphLoader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "007",
          "1.5",
          "=1+1",
          "-",
          "+",
          "@",
          "'",
          "\"",
          ",",
          ";",
          ":",
          "|",
          " ",
          "\t",
          "\n",
          "\r",
          "\\",
          "\\N",
          "\\u0041",
          "#",
          "%",
          "<b>",
          "&amp;",
          "]]>",
          "\0",
          "\u00A0",
          "\u2028",
          "\uFEFF",
          "\uD800",
          "😀",
          "long:5",
          ":int",
          ":ID",
          "label",
          "labels",
          "labelV",
          "pathsmith.",
          "from",
          "to",
          "id",
          "NA",
          "true",
          "01/02/2024");

  private Path first;
  private Path second;

  @BeforeProperty
  void createFiles() throws IOException {
    first = Files.createTempFile("export", null);
    second = Files.createTempFile("export", null);
  }

  @AfterProperty
  void deleteFiles() throws IOException {
    Files.delete(first);
    Files.delete(second);
  }

  @Provide
  Arbitrary<Graph> graphs() {
    Arbitrary<String> text =
        Arbitraries.of(PIECES).list().ofMaxSize(3).map(parts -> String.join("", parts));
    Arbitrary<Object> other =
        Arbitraries.of(
            -7L,
            Long.MAX_VALUE,
            1.234,
            -1e-300,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            0.1f,
            true,
            new BigDecimal("1.100"),
            BigInteger.TEN.pow(30),
            LocalDate.of(2024, 1, 2),
            LocalDate.MIN,
            LocalDateTime.of(2024, 1, 2, 3, 4),
            Instant.EPOCH,
            Duration.ofHours(-1),
            ZonedDateTime.parse("2024-01-02T03:04+01:00[Europe/Paris]"),
            new UUID(1, 2));
    Arbitrary<Object> value = Arbitraries.oneOf(text, text, other);
    Arbitrary<Map<String, List<Object>>> properties =
        Arbitraries.maps(text, value.list().ofMinSize(1).ofMaxSize(2)).ofMaxSize(3);
    Arbitrary<Consumer<MemoryGraph.Builder>> node =
        Combinators.combine(value, text.list().ofMaxSize(2), properties)
            .as((key, labels, values) -> builder -> builder.node(key, labels, values));
    Arbitrary<Consumer<MemoryGraph.Builder>> edge =
        Combinators.combine(value, text, value, properties)
            .as((from, label, to, values) -> builder -> builder.edge(from, label, to, values));
    return Arbitraries.oneOf(node, edge)
        .list()
        .ofMaxSize(4)
        .map(
            steps -> {
              MemoryGraph.Builder builder = MemoryGraph.builder();
              steps.forEach(step -> step.accept(builder));
              return builder.build();
            });
  }

  @Property(tries = 500, seed = "1")
  void csvReadsBackWholeAndHoldsNoFormula(@ForAll("graphs") Graph graph) throws IOException {
    Path nodeFile = first;
    Path edgeFile = second;
    try (Writer nodes = Files.newBufferedWriter(nodeFile);
        Writer edges = Files.newBufferedWriter(edgeFile)) {
      Export.csv(graph, nodes, edges);
    }
    Graph back = GraphLoader.load(Csv.file(nodeFile).nodes(), Csv.file(edgeFile).edges());
    assertThat(content(back)).containsExactlyElementsIn(content(graph));
    for (Path file : List.of(nodeFile, edgeFile)) {
      CsvReader.builder().ofCsvRecord(Files.readString(file)).stream()
          .flatMap(row -> row.getFields().stream())
          .filter(cell -> !cell.matches("-[\\d.]+(E-?\\d+)?"))
          .forEach(cell -> assertThat(cell).doesNotContainMatch("(^|;)\\s*[-=+@]"));
    }
  }

  @Property(tries = 500, seed = "2")
  void graphMlReadsBackWhole(@ForAll("graphs") Graph graph) throws IOException {
    try (Writer out = Files.newBufferedWriter(first)) {
      Export.graphMl(graph, out);
    }
    assertThat(content(GraphLoader.load(JGraphT.graphMl(first))))
        .containsExactlyElementsIn(content(graph));
  }

  private static List<List<Object>> content(Graph graph) {
    return Stream.concat(
            graph.nodes().map(n -> List.of(n.key(), n.labels(), n.properties())),
            graph
                .edges()
                .map(e -> List.of(e.from().key(), e.label(), e.to().key(), e.properties())))
        .toList();
  }
}
