package dev.pathsmith.example;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.example.Outcome.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void theTourShowsEachQueryWithItsAnswerAndTime() {
    String tour = String.join("\n", answer());
    assertThat(tour).contains("| MATCH ($synset)-[hypernym+]->($kind)\n  true\n");
    assertThat(tour).containsMatch("\\(14 rows, [\\d.]+ ms\\)");
  }

  @Test
  void moviesShowsEightFigures() {
    assertThat(answer("movies").stream().filter(line -> line.startsWith("Figure ")).toList())
        .hasSize(8);
  }

  @Test
  void everyCommandHasHelp() {
    assertThat(String.join("\n", answer("--help"))).contains("movies");
    assertThat(String.join("\n", answer("flights", "reachable", "--help"))).contains("--routes");
  }

  @Test
  void aMissingSubcommandIsAUsageError() {
    Outcome outcome = Outcome.of("words");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void theManualQuotesTheSource() throws IOException {
    String source =
        Files.readString(Path.of("src/main/java/dev/pathsmith/example/flights/Flights.java"));
    List<String> blocks =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/example-app.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    blocks.forEach(block -> assertThat(source.indent(0)).contains(block.indent(2)));
  }
}
