package dev.pathsmith;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ObjectGraphTest {
  record Department(String name) {}

  static final class Employee {
    private final String name;
    private final List<Employee> reports = new ArrayList<>();
    private Department department;

    Employee(String name) {
      this.name = name;
    }

    String name() {
      return name;
    }

    List<Employee> reports() {
      return reports;
    }

    Optional<Department> department() {
      return Optional.ofNullable(department);
    }
  }

  private static Graph company(Employee boss) {
    return ObjectGraph.from(List.of(boss))
        .edges(Employee.class, "manages", Employee::reports)
        .edge(Employee.class, "worksIn", Employee::department)
        .label(Employee.class, "Employee")
        .property(Employee.class, "name", Employee::name)
        .build();
  }

  @Test
  void keysAreTheObjectsThemselvesOnACycleToo() {
    Employee ada = new Employee("Ada");
    Employee bo = new Employee("Bo");
    ada.reports.add(bo);
    bo.reports.addAll(Arrays.asList(ada, null, bo));
    ada.department = new Department("Sales");
    bo.department = new Department("Sales");

    Graph graph = company(ada);

    assertThat(graph.nodes().map(Node::key)).containsExactly(ada, bo, ada.department);
    assertThat(graph.edges().map(edge -> List.of(edge.from().key(), edge.label(), edge.to().key())))
        .containsExactly(
            List.of(ada, "manages", bo),
            List.of(bo, "manages", ada),
            List.of(bo, "manages", bo),
            List.of(ada, "worksIn", ada.department),
            List.of(bo, "worksIn", ada.department));
    assertThat(graph.labels(graph.find(bo))).containsExactly("Employee");
    assertThat(graph.nodeProperties(graph.find(bo))).containsExactly("name", "Bo");
    assertThat(graph.labels(graph.find(ada.department))).isEmpty();
  }

  @Test
  void aLongChainNeedsNoStack() {
    Employee boss = new Employee("0");
    Employee last = boss;
    for (int i = 1; i < 50_000; i++) {
      last.reports.add(new Employee("" + i));
      last = last.reports.get(0);
    }
    assertThat(company(boss).edgeCount()).isEqualTo(49_999);
  }

  record Page(List<Page> links) {}

  @Test
  void aHashCodeThatFollowsTheCycleIsNamed() {
    Page page = new Page(new ArrayList<>());
    page.links().add(page);
    ObjectGraph pages = ObjectGraph.from(List.of(page)).edges(Page.class, "link", Page::links);
    assertThat(assertThrows(IllegalArgumentException.class, pages::build))
        .hasMessageThat()
        .contains("ObjectGraphTest$Page follows its references");
  }

  @Test
  void aCollectionIsNotTakenForOneNode() {
    ObjectGraph wrong =
        ObjectGraph.from(List.of(new Employee("Ada")))
            .edge(Employee.class, "manages", Employee::reports);
    assertThat(assertThrows(IllegalArgumentException.class, wrong::build))
        .hasMessageThat()
        .contains("use edges");
  }
}
