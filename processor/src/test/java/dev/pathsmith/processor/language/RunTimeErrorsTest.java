package dev.pathsmith.processor.language;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.QueryException;
import dev.pathsmith.QueryLimitException;
import dev.pathsmith.processor.language.compare.Loader;
import dev.pathsmith.processor.language.compare.Printer;
import dev.pathsmith.processor.oracle.PlainGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run-time error names the method, the expression and the value, and changes nothing. */
class RunTimeErrorsTest {
  record Case(String type, String name, String query, List<String> words) {
    Case(String type, String name, String query, String... words) {
      this(type, name, query, List.of(words));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final Graph GRAPH =
      Loader.memory(
          """
          ('ann' {age: 31, tags: [4, 7], big: 9223372036854775807, zero: 0, rank: 1, half: 2.5}),
          ('bob' {age: 'old', big: 1, rank: 2}),
          ('ann')-[:road {km: -3}]->('bob'), ('ann')-[:rail]->('bob'),
          ('ann')-[:ferry {km: 'far'}]->('bob')
          """);
  private static final String ANN = "MATCH (x = 'ann') ";
  private static final List<Case> CASES =
      List.of(
          new Case(
              "Object",
              "overflow",
              ANN + "RETURN x.big + 1",
              "x.big + 1",
              "9223372036854775807",
              "overflow"),
          new Case(
              "Object", "overflowingSum", "MATCH (x) RETURN sum(x.big)", "sum(x.big)", "overflow"),
          new Case(
              "Object",
              "overflowingCount",
              ANN + "RETURN size(x.tags) * 9223372036854775807",
              "size(x.tags)",
              "overflow"),
          new Case("Object", "overflowingSign", ANN + "RETURN -(-x.big - 1)", "x.big", "overflow"),
          new Case(
              "Object", "division", ANN + "RETURN x.age / x.zero", "x.age / x.zero", "31", "zero"),
          new Case(
              "Object",
              "remainder",
              ANN + "RETURN size(x.tags) % size(x.none)",
              "size(x.none)",
              "zero"),
          new Case("Object", "several", ANN + "RETURN x.tags * 2", "x.tags * 2", "4", "7"),
          new Case(
              "Object", "notANumber", "MATCH (x = 'bob') RETURN x.age + 1", "x.age + 1", "old"),
          new Case(
              "List<String>",
              "less",
              "MATCH (x) WHERE x.age < 40 RETURN x",
              "x.age < 40",
              "String",
              "Long"),
          new Case(
              "boolean", "lessInAStep", "MATCH ('ann')-[ferry(km < 3)+]->(y)", "km < 3", "far"),
          new Case(
              "List<String>",
              "sorting",
              "MATCH (x) RETURN x ORDER BY x.age",
              "x.age",
              "String",
              "Long"),
          new Case(
              "Object", "least", "MATCH (x) RETURN min(x.age)", "min(x.age)", "String", "Long"),
          new Case(
              "Object",
              "negativeCost",
              "MATCH ('ann')-[p = CHEAPEST(km) road]->(y) RETURN p",
              "km",
              "-3"),
          new Case(
              "Object",
              "missingCost",
              "MATCH ('ann')-[p = CHEAPEST(km) rail]->(y) RETURN p",
              "km",
              "missing"),
          new Case(
              "Object",
              "textAsCost",
              "MATCH ('ann')-[p = CHEAPEST(km) ferry]->(y) RETURN p",
              "km",
              "far"),
          new Case("String", "noRow", "MATCH (x:Ghost) RETURN x", "found none"),
          new Case("Optional<String>", "twoRows", "MATCH (x) RETURN x", "found more"),
          new Case("int", "missing", ANN + "RETURN x.height", "missing"),
          new Case("int", "tooBig", ANN + "RETURN x.big AS total", "total", "9223372036854775807"),
          new Case("long", "notWhole", ANN + "RETURN x.half", "half", "2.5"),
          new Case("Integer", "notOne", ANN + "RETURN x.tags", "tags", "4", "7"),
          new Case("Stream<Integer>", "notAKey", ANN + "RETURN x AS person", "person", "ann"),
          new Case(
              "void",
              "conflict",
              "MATCH (x = 'ann'), (y) SET y:Seen SET x.best = y.rank",
              "best",
              "ann",
              "1",
              "2"),
          new Case("void", "attached", ANN + "SET x.age = 32 DELETE x", "ann", "DETACH"),
          new Case(
              "void",
              "atDeleted",
              ANN + "INSERT (x)-[:knows]->('cy') DETACH DELETE x",
              "ann",
              "knows"),
          new Case("void", "halfWay", "MATCH (x) SET x.age = x.age + 1", "x.age + 1", "old"),
          new Case("int", "afterUpdate", ANN + "SET x.age = 32.5 RETURN x.age", "age", "32.5"));
  private static final CompiledRepository QUERIES =
      CompiledRepository.of(
          CASES.stream()
              .map(c -> method(c.type() + " " + c.name() + "()", c.query()))
              .collect(Collectors.joining("\n")),
          method("List<String> page(int most)", "MATCH (x) RETURN x LIMIT $most"),
          method("boolean known(String person)", "MATCH ($person)"));

  private final GraphStore store = GraphStore.of(GRAPH);
  private final Instance repository = QUERIES.on(store);

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void namesItsCause(Case failing) {
    QueryException e =
        assertThrows(
            QueryException.class,
            () -> {
              if (repository.call(failing.name()) instanceof Stream<?> rows) {
                rows.forEach(row -> {});
              }
            });

    assertThat(e).isNotInstanceOf(QueryLimitException.class);
    assertThat(e).hasMessageThat().contains(failing.name());
    for (String word : failing.words()) {
      assertThat(e).hasMessageThat().contains(word);
    }
    Printer printer = new Printer(new PlainGraph(), false);
    assertThat(printer.print(store.snapshot())).isEqualTo(printer.print(GRAPH));
  }

  @Test
  void aNegativeLimitIsRefused() {
    QueryException e = assertThrows(QueryException.class, () -> repository.call("page", -1));
    assertThat(e).hasMessageThat().containsMatch("page.*most.*-1");
  }

  @Test
  void aNullArgumentIsNamed() {
    NullPointerException e =
        assertThrows(NullPointerException.class, () -> repository.call("known", (Object) null));
    assertThat(e).hasMessageThat().contains("person");
  }
}
