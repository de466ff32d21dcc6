package dev.pathsmith.csv;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BrokenFilesTest extends CsvFixture {
  static Stream<Arguments> files() {
    String header = "from,to,km\n";
    return Stream.of(
        Arguments.of("", "is empty"),
        Arguments.of("from,to\n\0\1\2 and so on and on", "line 2: is not text"),
        Arguments.of("PK\3\4", "is a zip archive"),
        Arguments.of(
            header + "a,b,1\nc,d\n", "line 3, column 3 (km): the table has 3 columns, but"),
        Arguments.of(header + "a,b,1,5\n", "line 2, column 4: the table has 3 columns, but"),
        Arguments.of(header + "a,\"x\ny\",1\nc,,2\n", "line 4, column 2 (to): the key is missing"),
        Arguments.of(header + "a,b,\"1\nc,d,2\n", "line 2, column 3: a quote is never closed"),
        Arguments.of(header + "a,b,\"", "line 2, column 3: a quote is never closed"),
        Arguments.of(header + "a,\"b\"c,1\n", "line 2, column 2: text follows a closing quote"),
        Arguments.of(header + "a,b,1\n" + header, "line 3: repeats the header"),
        Arguments.of("from,to,km,KM\na,b,1,2\n", "line 1, column 4 (km): has the same name"),
        Arguments.of("from,to,source,target\na,b,c,d\n", "both from/to and source/target"),
        Arguments.of("who,km\na,1\n", "cannot tell which columns are an edge's ends"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void namesThePlaceAndTheCause(String text, String message) {
    assertThat(failure(csv(text).edges())).startsWith("file1: " + message);
  }

  @Test
  void holdsToItsLimits() {
    String field = "x".repeat(1 << 20);
    assertThat(edges(csv("from,to\na," + field).edges())).hasSize(1);
    assertThat(failure(csv("from,to\na,x" + field).edges()))
        .contains("line 2, column 2: the field is longer than 1048576");
    assertThat(failure(csv("from,to\n" + (field + ",").repeat(5)).edges()))
        .contains("line 2, column 4: the row has more than");
    assertThat(failure(csv("from,to\n" + "a,".repeat(5000)).edges())).contains("4096 fields");
  }

  @Test
  void namesAMissingFileOrColumn() {
    assertThat(failure(Csv.file(folder.resolve("absent")).edges()))
        .isEqualTo("absent: no such file");
    assertThat(failure(csv("from,to\na,b\n").edges().from("form")))
        .isEqualTo("file1: no column is named 'form' (the columns are from, to)");
  }
}
