package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryException;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Over huge values, a total over all paths is an error just where its true answer overflows. */
class TotalOverflowTest {
  private static final int NODES = 7;
  private static final List<Long> VALUES =
      List.of(
          0L,
          1L,
          -1L,
          2L,
          3L,
          1L << 31,
          -(1L << 32),
          1L << 62,
          -(1L << 62),
          Long.MAX_VALUE,
          Long.MIN_VALUE);
  private static final Map<String, BinaryOperator<BigInteger>> FOLDS =
      Map.of(
          "sum",
          BigInteger::add,
          "product",
          BigInteger::multiply,
          "min",
          BigInteger::min,
          "max",
          BigInteger::max);
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          Stream.of("sum", "min", "max")
              .flatMap(
                  aggregate -> Stream.of("sum", "product").map(fold -> methods(aggregate, fold)))
              .toArray(String[]::new));

  private record Arc(int from, int to, long value) {}

  @ParameterizedTest
  @CsvSource({"sum,sum", "sum,product", "min,sum", "max,sum", "min,product", "max,product"})
  void onlyTheAnswerCanOverflow(String aggregate, String fold) {
    Dice dice = new Dice(18);
    int overflows = 0;
    int passedBeyond = 0;
    for (int round = 0; round < 300; round++) {
      List<Arc> arcs = draw(dice);
      List<BigInteger> folded =
          paths(arcs, 0).map(path -> path.stream().reduce(FOLDS.get(fold)).orElseThrow()).toList();
      BigInteger answer = folded.stream().reduce(FOLDS.get(aggregate)).orElseThrow();
      Instance repository = load(arcs);
      for (String form : List.of("ByStart", "ByEnd")) {
        String name = aggregate + fold + form;
        if (fits(answer)) {
          assertThat(repository.call(name)).isEqualTo(answer.longValueExact());
        } else {
          assertThat(assertThrows(QueryException.class, () -> repository.call(name)))
              .hasMessageThat()
              .contains("overflows");
        }
      }
      overflows += fits(answer) ? 0 : 1;
      passedBeyond += fits(answer) && !folded.stream().allMatch(TotalOverflowTest::fits) ? 1 : 0;
    }
    assertThat(overflows).isGreaterThan(0);
    assertThat(passedBeyond).isGreaterThan(0);
  }

  private static boolean fits(BigInteger number) {
    return number.bitLength() < Long.SIZE;
  }

  private static List<Arc> draw(Dice dice) {
    List<Arc> arcs = new ArrayList<>(List.of(new Arc(0, NODES - 1, dice.pick(VALUES))));
    for (int i = 0; i < NODES; i++) {
      int from = dice.between(0, NODES - 2);
      arcs.add(new Arc(from, dice.between(from + 1, NODES - 1), dice.pick(VALUES)));
    }
    return arcs;
  }

  /** The values along each path from a node to the last, in no order. */
  private static Stream<List<BigInteger>> paths(List<Arc> arcs, int from) {
    return from == NODES - 1
        ? Stream.of(List.of())
        : arcs.stream()
            .filter(arc -> arc.from() == from)
            .flatMap(
                arc ->
                    paths(arcs, arc.to())
                        .map(
                            rest ->
                                Stream.concat(
                                        rest.stream(), Stream.of(BigInteger.valueOf(arc.value())))
                                    .toList()));
  }

  private static Instance load(List<Arc> arcs) {
    MemoryGraph.Builder graph = MemoryGraph.builder().node(NODES - 1, "Last");
    arcs.forEach(arc -> graph.edge(arc.from(), "a", arc.to(), Map.of("w", arc.value())));
    return QUERIES.on(graph.build());
  }

  private static String methods(String aggregate, String fold) {
    String match = "MATCH (0)-[p = ALL ACYCLIC a+]->(y:Last) ";
    String total = aggregate + "(" + fold + "(w ALONG p))";
    return method("long " + aggregate + fold + "ByStart()", match + "RETURN " + total)
        + method(
            "long " + aggregate + fold + "ByEnd()", match + "WITH y, " + total + " AS n RETURN n");
  }
}
