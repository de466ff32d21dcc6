package dev.pathsmith.example;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCommandTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void describesTheGraphWhateverTheFilesAreCalled() throws IOException {
    String nodes = "id,labels,tags:string[]\nTor,City,lake;tower\n";
    String edges = "from,to,type,km\nTor,Bos,flight,700\nBos,\"N\nY\",train,\n";
    List<String> answer = Outcome.answer("show", write("a.csv", nodes), write("b.csv", edges));
    assertThat(String.join("\n", answer))
        .isEqualTo(
            """
            3 nodes, 2 edges

            Node labels
              (none): 2
              City: 1

            Edge labels
              flight: 1
              train: 1

            Node properties
              id: String
              tags: Set<String>

            Edge properties
              km: Long

            First edges
              (Tor)-[flight {km=700}]->(Bos)
              (Bos)-[train]->(N\\u000aY)\
            """);
    assertThat(Outcome.answer("show", write("x.ttl", nodes), write("y.gml", edges)))
        .isEqualTo(answer);
  }

  @Test
  void anOptionSettlesWhatTheFileLeavesOpen() throws IOException {
    String file = write("trips", "who,where,day\nAda,Bern,01/02/2024\n");
    assertThat(Outcome.refusal("show", file)).contains("set columns");
    assertThat(Outcome.refusal("show", "--columns=from,to,day", file)).contains("line 2, column 3");
    assertThat(Outcome.answer("show", "--columns=from,to,day", "--day-first", file))
        .contains("  (Ada)-[edge {day=2024-02-01}]->(Bern)");
    assertThat(Outcome.answer("show", "--no-header", write("pair", "Ada,Bo\n")))
        .contains("2 nodes, 1 edge");
  }

  @Test
  void aMissingFileIsOneLine() {
    assertThat(Outcome.refusal("show", folder.resolve("absent").toString()))
        .endsWith("no such file");
  }
}
