package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryException;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A timetable of {@code java.time} values gives what the same one gives in whole ticks. */
class AlongTimesTest {
  private static final int NODES = 25;

  /** Not a whole number of seconds, so that fractions must stay exact. */
  private static final Duration TICK = Duration.ofSeconds(61, 300_000_007);

  private static final String EARLIEST = "p = CHEAPEST(arr - coalesce(previous(arr), $start)) ";
  private static final String CHANGES = "dep >= $start, dep >= previous(arr) + $change";
  private static final List<String> TRIPS =
      List.of(
          "($at)-[" + EARLIEST + "a(" + CHANGES + ")*]->(y) RETURN [y, cost(p)]",
          "(y)-[" + EARLIEST + "a(" + CHANGES + ")+]->($at) RETURN [y, cost(p)]",
          "($at)-["
              + EARLIEST
              + "a("
              + CHANGES
              + ", dep <= previous(arr) + $change + $change + $change)+]->(y) RETURN [y, cost(p)]",
          "($at)-[" + EARLIEST + "ACYCLIC a(" + CHANGES + "){1,3}]->(y) RETURN [y, cost(p)]",
          "($at)-[p = CHEAPEST(arr - `dep` + $change) a(dep >= $start)+]->(y) RETURN [y, cost(p)]",
          "($at)-[p = ALL a("
              + CHANGES
              + "){1,2}]->(y) RETURN [y, sum(dep - coalesce(previous(arr), $start) ALONG p)]",
          "($at)-[p = ALL a(dep >= $start){0,4}]->(y) WITH y, max(sum(arr - `dep` + $change ALONG p)) AS most RETURN [y, most]");

  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          Stream.concat(
                  IntStream.range(0, TRIPS.size()).mapToObj(AlongTimesTest::trips),
                  Stream.of(
                      method(
                          "java.time.Instant arrival(java.time.Instant start)",
                          "MATCH (0)-[" + EARLIEST + "a+]->(1) RETURN $start + cost(p)"),
                      method(
                          "long days(java.time.LocalDate start)",
                          "MATCH (0)-[" + EARLIEST + "a+]->(1) RETURN cost(p)"),
                      method(
                          "java.time.Duration mean(java.time.Duration rest)",
                          "MATCH (0)-[p = SHORTEST a+]->(1) RETURN avg(takes + $rest ALONG p)"),
                      method(
                          "java.time.Duration total(java.time.Duration rest)",
                          "MATCH (0)-[p = CHEAPEST(takes + $rest) a+]->(1) RETURN cost(p)"),
                      method(
                          "Object undeclared()",
                          "MATCH (0)-[p = CHEAPEST(takes) a+]->(1) RETURN cost(p)")))
              .toArray(String[]::new));

  @ParameterizedTest
  @ValueSource(strings = {"instants", "locals"})
  void timesGiveWhatTicksGive(String kind) {
    IntFunction<Object> time =
        ticks ->
            kind.equals("instants")
                ? Instant.EPOCH.plus(TICK.multipliedBy(ticks))
                : LocalDateTime.of(2030, 1, 1, 0, 0).plus(TICK.multipliedBy(ticks));
    Instance inTicks = timetable(ticks -> ticks);
    Instance inTimes = timetable(time);
    for (int i = 0; i < TRIPS.size(); i++) {
      int rows = 0;
      for (int at = 0; at < NODES; at++) {
        List<List<?>> expected =
            inTicks.rows("ticks" + i, at, 4 * at, 10).stream()
                .map(row -> (List<?>) row)
                .<List<?>>map(
                    row ->
                        List.of(
                            row.get(0),
                            TICK.multipliedBy(((Number) row.get(row.size() - 1)).longValue())))
                .toList();
        rows += expected.size();

        assertThat(inTimes.rows(kind + i, at, time.apply(4 * at), TICK.multipliedBy(10)))
            .containsExactlyElementsIn(expected);
      }
      assertThat(rows).isGreaterThan(NODES);
    }
  }

  @Test
  void timesAreSearchedAsArrivalsAndFolded() {
    assertThat(QUERIES.generatedCode().split("new EarliestArrivals", -1).length - 1).isAtLeast(3);
    assertThat(QUERIES.generatedCode().split("new PathTotals", -1).length - 1).isEqualTo(3);
  }

  @Test
  void aCostIsAddedToItsStart() {
    Instant noon = Instant.parse("2030-01-01T12:00:00Z");

    assertThat(chain("arr", noon.minusSeconds(9), noon).call("arrival", Instant.EPOCH))
        .isEqualTo(noon);
  }

  @Test
  void datesCostDays() {
    LocalDate start = LocalDate.of(2030, 1, 1);

    assertThat(chain("arr", start.plusDays(1), start.plusDays(40)).call("days", start))
        .isEqualTo(40L);
  }

  @Test
  void aMeanIsADuration() {
    assertThat(
            chain("takes", Duration.ofSeconds(1), Duration.ofSeconds(2))
                .call("mean", Duration.ZERO))
        .isEqualTo(Duration.ofMillis(1500));
  }

  @Test
  void aSchemaSaysWhatIsADuration() {
    CompiledRepository declared =
        CompiledRepository.of(
            "@NodeType record Task(@Key int id, Optional<java.time.Duration> takes) {}",
            "@EdgeType(from = Task.class, to = Task.class) record Before(java.time.Duration lag) {}",
            method(
                "java.time.Duration critical()",
                "MATCH (0)-[p = ALL ACYCLIC before*]->() RETURN max(sum(takes ALONG nodes(p)))"),
            method(
                "List<java.time.Duration> lags()",
                "MATCH (0)-[p = CHEAPEST(lag) before*]->(y) RETURN cost(p) AS c ORDER BY c"));
    Instance tasks =
        declared.on(
            MemoryGraph.builder()
                .node(0, List.of("Task"), Map.of("takes", TICK))
                .node(1, "Task")
                .node(2, List.of("Task"), Map.of("takes", TICK))
                .edge(0, "before", 1, Map.of("lag", TICK))
                .edge(1, "before", 2, Map.of("lag", TICK))
                .edge(0, "before", 2, Map.of("lag", Duration.ofHours(1)))
                .build());

    assertThat(tasks.call("critical")).isEqualTo(TICK.multipliedBy(2));
    assertThat(tasks.rows("lags"))
        .containsExactly(Duration.ZERO, TICK, TICK.multipliedBy(2))
        .inOrder();
    assertThat(declared.generatedCode()).contains("new PathTotals");
  }

  @Test
  void aBadCostIsNamed() {
    Duration huge = Duration.ofSeconds(Long.MAX_VALUE - 1, 1);

    assertThat(fault(chain("takes", TICK, TICK.negated()), "total", Duration.ZERO))
        .contains("needs a Duration from 0 up on each edge, but the a edge from");
    assertThat(fault(chain("takes", huge, huge), "total", Duration.ZERO)).contains("overflows");
    assertThat(fault(chain("takes", Instant.EPOCH, Instant.EPOCH), "mean", TICK))
        .contains("needs a Duration, but met");
    assertThat(fault(chain("takes", TICK, TICK), "undeclared"))
        .endsWith("to add up Durations, declare the property's type in a schema");
  }

  private static String fault(Instance repository, String method, Object... arguments) {
    return assertThrows(QueryException.class, () -> repository.call(method, arguments))
        .getMessage();
  }

  private static Instance chain(String property, Object first, Object second) {
    return QUERIES.on(
        MemoryGraph.builder()
            .edge(0, "a", 2, Map.of(property, first))
            .edge(2, "a", 1, Map.of(property, second))
            .build());
  }

  private static Instance timetable(IntFunction<Object> time) {
    Dice dice = new Dice(5);
    MemoryGraph.Builder graph = MemoryGraph.builder();
    for (int i = 0; i < 12 * NODES; i++) {
      int leaves = dice.between(0, 400);
      graph.edge(
          dice.between(0, NODES - 1),
          "a",
          dice.between(0, NODES - 1),
          Map.of("dep", time.apply(leaves), "arr", time.apply(leaves + dice.between(0, 30))));
    }
    return QUERIES.on(graph.build());
  }

  private static String trips(int i) {
    String query = "MATCH " + TRIPS.get(i) + " AS c";
    String returns = "List<List<Object>> ";
    return method(returns + "ticks" + i + "(int at, int start, int change)", query)
        + method(
            returns
                + "instants"
                + i
                + "(int at, java.time.Instant start, java.time.Duration change)",
            query)
        + method(
            returns
                + "locals"
                + i
                + "(int at, java.time.LocalDateTime start, java.time.Duration change)",
            query);
  }
}
