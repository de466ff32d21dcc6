package dev.pathsmith.csv;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest extends CsvFixture {
  private static final String CLEAN =
      """
      from,to,km,price
      Bern,Zürich,95,12.5
      007,Bern,,1000.25
      """;
  private static final List<String> EDGES =
      List.of("Bern edge Zürich {km=95, price=12.5}", "007 edge Bern {price=1000.25}");

  static Stream<String> texts() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ';').replace('.', ',').replace("1000", "1.000"),
        CLEAN.replace("1000.25", "\"1,000.25\""),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace("from,to,km,price", " FROM , To,KM ,Price"),
        CLEAN.replace("from,to", "Source,Target"),
        CLEAN.replace("from,to", "src,dst"),
        CLEAN.replace(",", ", ").replace("Zürich", "\"Zürich\""),
        CLEAN.replace("\n", "\n\n  \n,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace(",,", ",\\N,"),
        CLEAN.replace(",,", ",N/A,"),
        "Routes of the year\n\n" + CLEAN,
        "Routes,,,\nName,my export,,\n,,,\n" + CLEAN,
        "# made by \"hand\", \"mostly\" so\n" + CLEAN + "# the end\n");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void readsTheSameHoweverItIsLaidOut(String text) {
    assertThat(edges(csv(text).nodesOrEdges())).containsExactlyElementsIn(EDGES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void readsTheSameInAnyEncoding(String charset) {
    Path file = write(CLEAN.getBytes(Charset.forName(charset)));
    assertThat(edges(Csv.file(file).edges())).containsExactlyElementsIn(EDGES);
  }

  @Test
  void findsWindows1252FarIntoAFile() {
    String text = "from,to\n" + "a,b\n".repeat(40_000) + "a,€é\n";
    Path file = write(text.getBytes(Charset.forName("windows-1252")));
    assertThat(edges(Csv.file(file).edges())).contains("a edge €é {}");
  }

  @Test
  void asksForAnyOtherCodePage() {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = write("from,to\nМосква,Тверь\n".getBytes(cyrillic));
    assertThat(failure(Csv.file(file).edges())).startsWith("file1: line 2: is not UTF-8");
    assertThat(edges(Csv.file(file).charset(cyrillic).edges()))
        .containsExactly("Москва edge Тверь {}");
  }

  @Test
  void readsGzipAndRefusesItCutShort() throws IOException {
    var bytes = new java.io.ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertThat(edges(Csv.file(write(bytes.toByteArray())).edges()))
        .containsExactlyElementsIn(EDGES);
    Path cut = write(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12));
    assertThat(failure(Csv.file(cut).edges())).isEqualTo("file2: the gzip data is cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Directed graph\n# FromNodeId\tToNodeId\n0\t1\n1\t02\n",
        "% sym\n0 1\n# between\n 1 \t 02 \n",
        "0,1\n1,02",
        "FromNodeId ToNodeId\n0 1\n1 02\n"
      })
  void readsEdgeLists(String text) {
    assertThat(edges(csv(text).nodesOrEdges())).containsExactly("0 edge 1 {}", "1 edge 02 {}");
  }

  @Test
  void aHashtagIsNoComment() {
    assertThat(edges(csv("# tags\nfrom,to\n#a,#b\n").edges())).containsExactly("#a edge #b {}");
  }

  @Test
  void quotesKeepSeparatorsLineBreaksAndPadding() {
    assertThat(edges(csv("from,to,note\na,b,\" x,\"\"y\"\"\n# z\"\n").edges()))
        .containsExactly("a edge b {note= x,\"y\"\n# z}");
  }

  @Test
  void tellsAHeaderFromARowOrAsks() {
    assertThat(edges(csv("ann,bob\nbob,cy\n").edges())).hasSize(2);
    assertThat(edges(csv("who,whom,since\nann,bob,2020\n").columns("from", "to", "year").edges()))
        .containsExactly("ann edge bob {year=2020}");
    Csv unclear = csv("ann,bob\ncy,di\n");
    assertThat(failure(unclear.edges())).contains("line 1: cannot tell whether this is a header");
    assertThat(edges(unclear.header(false).edges())).hasSize(2);
    assertThat(edges(unclear.header(true).edges().from("ann").to("bob"))).hasSize(1);
  }

  @Test
  void aRowThatHoldsAColumnsNameIsStillARow() {
    assertThat(edges(csv("a,b,airport\nb,c,port\n").columns("from", "to", "airport").edges()))
        .hasSize(2);
    assertThat(edges(csv("FROM,TO,Kind\nb,c,port\n").columns("from", "to", "kind").edges()))
        .hasSize(1);
    assertThat(edges(csv("en,id,5\nid,ms,3\n").edges())).hasSize(2);
  }

  @Test
  void doesNotGuessTheEndsOfATriple() {
    Csv triples = csv("a,knows,b\nb,knows,c\n");
    assertThat(failure(triples.edges())).contains("cannot tell which columns");
    assertThat(edges(triples.edges().from("column1").labelColumn("column2").to("column3")))
        .containsExactly("a knows b {}", "b knows c {}");
  }
}
