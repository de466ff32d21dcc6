package dev.pathsmith.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.Graph;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** The contract is only worth having if a wrong graph fails it. */
class BrokenGraphTest {
  private static GraphContract answering(String method, BiFunction<Graph, Object[], Object> wrong) {
    return new GraphContract() {
      @Override
      protected Graph copyOf(Graph sample) {
        return (Graph)
            Proxy.newProxyInstance(
                Graph.class.getClassLoader(),
                new Class<?>[] {Graph.class},
                (proxy, called, arguments) ->
                    called.getName().equals(method)
                        ? wrong.apply(sample, arguments)
                        : called.invoke(sample, arguments));
      }
    };
  }

  private static void assertFails(Stream<DynamicTest> checks) {
    assertThrows(
        AssertionError.class,
        () -> {
          for (DynamicTest check : checks.toList()) {
            check.getExecutable().execute();
          }
        });
  }

  @Test
  void aWrongEndFails() {
    assertFails(answering("to", (graph, edge) -> graph.from((int) edge[0])).holdsTheSample());
  }

  @Test
  void notFindingAnIntegerByItsLongFails() {
    GraphContract contract =
        answering("find", (graph, key) -> key[0].equals(7L) ? Graph.NONE : graph.find(key[0]));
    assertFails(contract.findsEachKeyAndNothingElse());
  }

  @Test
  void rowsThatLeaveOutEdgesFail() {
    GraphContract contract =
        answering(
            "outgoing",
            (graph, label) ->
                Optional.of(Graph.Rows.of(new int[graph.nodeIdLimit() + 1], new int[0], null)));
    assertFails(contract.offeredRowsAgreeWithTheEdges());
  }
}
