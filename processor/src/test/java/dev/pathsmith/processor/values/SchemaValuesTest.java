package dev.pathsmith.processor.values;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryException;
import dev.pathsmith.processor.testing.GeneratedClasses;
import dev.pathsmith.processor.testing.Instance;
import dev.pathsmith.processor.testing.Javac;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sealed supertypes in a schema, and values that do not fit one. */
class SchemaValuesTest {
  private static final String SOURCE =
      """
      package sample;

      import dev.pathsmith.*;
      import java.util.*;

      @GraphRepository(schema = {Fleet.Vehicle.class, Fleet.Van.class, Fleet.Bike.class, Fleet.Tows.class})
      public interface Fleet {
        @NodeType sealed interface Vehicle permits Van, Bike { double weight(); String name(); }
        @NodeType record Van(@Key String id, double weight, String name, int doors) implements Vehicle {}
        @NodeType record Bike(@Key String id, double weight, String name) implements Vehicle {}
        @EdgeType(from = Van.class, to = Vehicle.class) record Tows(double gap) {}
        %s
      }
      """;
  private static final Class<?> FLEET =
      compile(
          method("List<Vehicle> all()", "MATCH (v:Vehicle) RETURN v ORDER BY v.weight"),
          method(
              "double towed(String van)",
              "MATCH ($van:Van)-[tows+]->(v:Vehicle) RETURN sum(v.weight)"),
          method(
              "void add(Bike bike)",
              "INSERT (b = $bike:Bike {weight: $bike.weight, name: $bike.name})"),
          method(
              "void copy(String id)",
              "MATCH (v = $id:Van) INSERT ('copy':Bike {weight: v.weight, name: v.name})"),
          method(
              "void hitch(double gap)",
              "MATCH (v = 'v':Van) MERGE (v)-[t:tows]->(v) SET t.gap = $gap"),
          method("List<Double> gaps()", "MATCH (v)-[t:tows]->(w) RETURN t.gap"),
          method("List<String> weightTest()", "MATCH (v:Van) WHERE v.weight < 9.5 RETURN v"),
          method("List<String> weightSort()", "MATCH (v:Van) RETURN v ORDER BY v.weight LIMIT 1"),
          method("Object weightSum()", "MATCH (v:Van) RETURN sum(v.weight)"),
          method("List<String> weightStep()", "MATCH (v:Van)-[@Van(weight > 0.5)]->(w) RETURN w"),
          method("List<String> nameTest()", "MATCH (v:Van) WHERE v.name STARTS WITH 'z' RETURN v"),
          method("List<Object> nameColumn()", "MATCH (v:Van) RETURN v.name"),
          method(
              "List<Long> nameGroup()",
              "MATCH (v:Van) WITH v.name AS name, count(*) AS n RETURN n"));

  @Test
  void aSupertypeGivesEachNodeItsOwnRecord() throws ReflectiveOperationException {
    Instance fleet =
        open(
            van(Map.of("weight", 900.0, "name", "Ox", "doors", 3))
                .node("b", List.of("Bike", "Vehicle"), Map.of("weight", 12.5, "name", "Gnat"))
                .edge("v", "tows", "b", Map.of("gap", 1.0)));

    assertThat(fleet.rows("all").toString())
        .isEqualTo(
            "[Bike[id=b, weight=12.5, name=Gnat], Van[id=v, weight=900.0, name=Ox, doors=3]]");
    assertThat(fleet.call("towed", "v")).isEqualTo(12.5);
  }

  @Test
  void anInsertedNodeHasTheLabelOfItsSupertype() throws ReflectiveOperationException {
    Instance fleet = open(MemoryGraph.builder());
    Object bike =
        FLEET
            .getClassLoader()
            .loadClass("sample.Fleet$Bike")
            .getConstructors()[0]
            .newInstance("b", 9.0, "Wren");

    fleet.call("add", bike);

    assertThat(fleet.rows("all")).containsExactly(bike);
  }

  @Test
  void aSetMayGiveANewEdgeItsRequiredProperty() throws ReflectiveOperationException {
    Instance fleet = open(van(Map.of("weight", 900.0, "name", "Ox", "doors", 3)));
    fleet.call("hitch", 1.5);
    assertThat(fleet.rows("gaps")).containsExactly(1.5);
    fleet.call("hitch", 2.5);
    assertThat(fleet.rows("gaps")).containsExactly(2.5);
  }

  @Test
  void aSupertypeHasOnlyTheSharedProperties() {
    String source =
        SOURCE.formatted(method("List<Long> wheels()", "MATCH (v:Vehicle) RETURN v.wheels"));

    assertThat(Javac.compile(source).errors().get(0).getMessage(Locale.ROOT)).contains("wheels");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weightTest",
        "weightSort",
        "weightSum",
        "weightStep",
        "nameTest",
        "nameColumn",
        "nameGroup"
      })
  void aMissingRepeatedOrMistypedValueIsAnError(String name) throws ReflectiveOperationException {
    String property = name.replaceAll("[A-Z].*", "");
    for (Object wrong :
        List.of(Set.of(), property.equals("name") ? Set.of("a", "b") : Set.of(1.5, 2.5), true)) {
      Map<String, Object> properties =
          new HashMap<>(Map.of("weight", 1.0, "name", "Ox", "doors", 3));
      properties.put(property, wrong);
      Instance fleet = open(van(properties));

      assertThat(assertThrows(QueryException.class, () -> fleet.call(name), wrong::toString))
          .hasMessageThat()
          .contains(property);
    }
  }

  @Test
  void anUpdateDoesNotSpreadAMissingValue() throws ReflectiveOperationException {
    Instance fleet = open(van(Map.of("name", "Ox", "doors", 3)));

    assertThat(assertThrows(QueryException.class, () -> fleet.call("copy", "v")))
        .hasMessageThat()
        .contains("weight");
  }

  @Test
  void aNewNodeNeedsTheLabelOfARecord() {
    String cause = "Vehicle is a supertype, so no record fits a new node with only that label";
    Compilation fresh = Javac.compile(SOURCE.formatted(method("void a()", "INSERT (:Vehicle)")));
    Compilation keyed =
        Javac.compileStrictly(
            SOURCE.formatted(
                method("void a()", "MERGE ('v':Vehicle)")
                    + method("void b()", "MERGE ('v':Vehicle:Van)")
                    + method(
                        "void c()",
                        "MATCH (v:Van), (w:Vehicle) INSERT (v)-[:tows {gap: 1}]->(w:Vehicle)")));

    assertThat(fresh.errors().get(0).getMessage(Locale.ROOT)).contains(cause);
    assertThat(keyed.errors()).isEmpty();
    assertThat(
            keyed.warnings().stream()
                .filter(each -> each.getMessage(Locale.ROOT).contains(cause))
                .count())
        .isEqualTo(1);
  }

  private static MemoryGraph.Builder van(Map<String, ?> properties) {
    return MemoryGraph.builder().node("v", List.of("Van", "Vehicle"), properties);
  }

  private static Instance open(MemoryGraph.Builder graph) throws ReflectiveOperationException {
    return new Instance(
        FLEET.getConstructor(GraphStore.class).newInstance(GraphStore.of(graph.build())));
  }

  private static Class<?> compile(String... methods) {
    Compilation compilation = Javac.compile(SOURCE.formatted(String.join("\n", methods)));
    assertThat(compilation.errors()).isEmpty();
    try {
      return new GeneratedClasses(compilation).loadClass("sample.FleetImpl");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
