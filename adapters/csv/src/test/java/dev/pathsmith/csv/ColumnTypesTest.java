package dev.pathsmith.csv;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.Edge;
import dev.pathsmith.load.GraphLoader;
import dev.pathsmith.load.Source;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTypesTest extends CsvFixture {
  private Csv column(String separator, String... cells) {
    return csv(
        Stream.of(cells)
            .map(cell -> "a" + separator + "b" + separator + '"' + cell + "\"\n")
            .collect(Collectors.joining("", String.join(separator, "from", "to", "x\n"), "")));
  }

  private static List<Object> values(Source source) {
    return GraphLoader.load(source).edges().map(edge -> edge.properties().get("x")).toList();
  }

  private List<Object> values(String... cells) {
    return values(column(",", cells).edges());
  }

  @Test
  void theWholeColumnDecides() {
    assertThat(values("1", "-2")).isEqualTo(List.of(1L, -2L));
    assertThat(values("1", "2.5", "1e3")).isEqualTo(List.of(1.0, 2.5, 1000.0));
    assertThat(values("TRUE", "false")).isEqualTo(List.of(true, false));
    String[] late = new String[3000];
    Arrays.setAll(late, i -> i < 2999 ? "5" : "five");
    assertThat(values(late)).containsAtLeast("5", "five");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "+15550100",
        "12345678901234567890",
        "744 777",
        "1e999",
        "5d",
        "1.2.3",
        "3/4/24"
      })
  void whatANumberWouldSpoilStaysText(String cell) {
    assertThat(values("1", cell)).isEqualTo(List.of("1", cell));
  }

  @Test
  void aPlaceholderIsTextAmongText() {
    assertThat(values("NA", "CA")).isEqualTo(List.of("NA", "CA"));
    assertThat(values("NA")).isEqualTo(List.of("NA"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-14",
        "2024/3/14",
        "14.03.2024",
        "3/14/2024",
        "14-Mar-2024",
        "March 14, 2024"
      })
  void readsDates(String cell) {
    assertThat(values(cell)).containsExactly(LocalDate.of(2024, 3, 14));
  }

  @Test
  void readsTimes() {
    assertThat(values("3/14/2024 9:30 PM")).containsExactly(LocalDateTime.of(2024, 3, 14, 21, 30));
    Instant noon = Instant.parse("2024-03-14T12:00:00Z");
    assertThat(values("2024-03-14T12:00Z", "2024-03-14 17:30:00+0530")).containsExactly(noon, noon);
  }

  @Test
  void oneDateSettlesTheOrderForAll() {
    assertThat(values("01/02/2024", "13/02/2024")).contains(LocalDate.of(2024, 2, 1));
    assertThat(values("01/02/2024", "02/13/2024")).contains(LocalDate.of(2024, 1, 2));
  }

  @Test
  void anAmbiguousDateIsAnErrorUntilTheCallerChooses() {
    Csv file = column(",", "01/01/2024", "01/02/2024");
    assertThat(failure(file.edges()))
        .isEqualTo(
            "file1: line 3, column 3 (x): '01/02/2024' may be 2024-02-01 or 2024-01-02;"
                + " set dayFirst or monthFirst");
    assertThat(values(file.dayFirst().edges())).contains(LocalDate.of(2024, 2, 1));
    assertThat(values(file.monthFirst().edges())).contains(LocalDate.of(2024, 1, 2));
    assertThat(values(file.edges().type("x", String.class))).contains("01/02/2024");
  }

  @Test
  void anAmbiguousNumberIsAnErrorUnlessTheFileShowsItsHabit() {
    assertThat(values("1.234")).containsExactly(1.234);
    assertThat(failure(column(";", "1.234").edges())).contains("may be 1.234 or 1234");
    assertThat(failure(column(",", "1,234").edges())).contains("may be 1234 or 1.234");
    assertThat(values(column(",", "1,234").decimalPoint().edges())).containsExactly(1234L);
    assertThat(values(csv("from;to;x;y\na;b;1.234;0,5\n").edges())).containsExactly(1234L);
    assertThat(values(csv("from;to;x;y\na;b;1.234;0.5\n").edges())).containsExactly(1.234);
  }

  enum Cabin {
    ECONOMY,
    FIRST
  }

  record Leg(
      int seatCount, BigDecimal fare, Optional<Cabin> cabin, Set<String> meals, String code) {}

  @Test
  void aSchemaRecordGivesNamesAndTypes() {
    Csv file =
        csv("from,to,SEAT COUNT,fare,cabin,meals,code\na,b,012,\"9,90\",first,fish; rice,17\n");
    Edge edge = GraphLoader.load(file.edges().types(Leg.class)).edges().findFirst().orElseThrow();
    assertThat(edge.properties())
        .containsExactly(
            "seatCount",
            12,
            "fare",
            new BigDecimal("9.90"),
            "cabin",
            Cabin.FIRST,
            "meals",
            Set.of("fish", "rice"),
            "code",
            "17");
  }

  @Test
  void aValueOfTheWrongTypeIsNamed() {
    assertThat(failure(column(";", "1,5", "2,5", "far").edges().type("x", double.class)))
        .isEqualTo("file1: line 4, column 3 (x): 'far' cannot be read as Double");
    assertThat(failure(column(";", "1,5", "1.234", "2.5").edges().type("x", double.class)))
        .contains("line 4, column 3 (x): '2.5' has the other decimal mark");
    assertThat(failure(column(",", "3000000000").edges().type("x", int.class)))
        .contains("cannot be read as Integer");
    assertThat(failure(column(",", "1e999999999").edges().type("x", BigInteger.class)))
        .contains("cannot be read as BigInteger");
  }
}
