package dev.pathsmith.processor.oracle;

import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.PathExpr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every value that a {@code ?variable} could take, so that each can be tried in turn. */
final class Domains {
  private Domains() {}

  /** What these steps could give the variable anywhere in the graph; if nothing, missing. */
  static List<Object> of(String variable, List<PathExpr> atoms, PlainGraph graph) {
    List<Object> values = new ArrayList<>();
    for (PathExpr atom : atoms) {
      if (atom instanceof PathExpr.LabelVariable label && label.name().text().equals(variable)) {
        graph.edges().forEach(edge -> values.add(edge.label()));
      }
      for (Expr test : Syntax.tests(atom)) {
        if (test instanceof Expr.Operation equal
            && equal.symbol() == Expr.Symbol.EQUAL
            && equal.operands().get(0) instanceof Expr.Bare property
            && equal.operands().get(1) instanceof Expr.PathVariable bound
            && bound.name().text().equals(variable)) {
          (atom instanceof PathExpr.NodeTest ? graph.nodes() : graph.edges())
              .stream()
                  .filter(element -> admits(atom, element, graph))
                  .forEach(element -> values.addAll(graph.values(element, property.name().text())));
        }
      }
    }
    return values.isEmpty() ? Collections.singletonList(null) : Values.each(Values.of(values));
  }

  /** Whether a step's written labels admit an edge, or a node test's label a node. */
  static boolean admits(PathExpr atom, Object element, PlainGraph graph) {
    if (atom instanceof PathExpr.NodeTest test) {
      return test.label() == null
          || graph.labels((PlainNode) element).contains(test.label().text());
    }
    return !(atom instanceof PathExpr.Step step)
        || Syntax.lists(step.labels(), ((PlainEdge) element).label()) != step.negated();
  }
}
