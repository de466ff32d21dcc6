package dev.pathsmith.contract;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.ObjectGraph;
import dev.pathsmith.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The contract compares graphs with each other; this pins the answers themselves. */
class QuestionsTest {
  @Test
  void theSampleHasTheAnswersWorkedOutFromItsEdges() {
    Questions flights = new QuestionsImpl(Samples.all().get("flights"));
    assertThat(flights.reachable("Bos")).containsExactly("NY", "Tor", "Bos");
    assertThat(flights.reaching("Alone")).containsExactly("Alone");
    assertThat(flights.tested()).isEmpty();
    assertThat(flights.shortest()).contains(new Questions.Trip("Tor", "Tor", 3));
    assertThat(flights.legs()).hasSize(6);
    assertThat(flights.flights().edgeCount()).isEqualTo(4);
  }

  @Test
  void noQuestionIsEmptyOnEverySample() {
    Questions random = new QuestionsImpl(Samples.all().get("random"));
    for (List<?> answer :
        List.of(
            random.eitherWay(),
            random.tested(),
            random.oneAirline(),
            random.trails(),
            random.triangles(),
            random.hubs())) {
      assertThat(answer).isNotEmpty();
    }
  }

  record Employee(String name, List<Employee> reports) {}

  @GraphRepository
  interface Company {
    @Query("MATCH ($boss)-[manages+]->(e) RETURN e")
    List<Employee> below(Employee boss);
  }

  @Test
  void queriesTakeAndReturnTheUsersOwnObjects() {
    Employee cy = new Employee("Cy", List.of());
    Employee bo = new Employee("Bo", List.of(cy));
    Employee ada = new Employee("Ada", List.of(bo));
    Graph graph =
        ObjectGraph.from(List.of(ada)).edges(Employee.class, "manages", Employee::reports).build();
    assertThat(new QuestionsTest_CompanyImpl(graph).below(ada)).containsExactly(bo, cy);
  }
}
