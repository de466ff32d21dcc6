package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.model.CheckedQuery;
import java.util.List;

/**
 * How a query runs.
 *
 * @param query the query
 * @param parts the operators of each part of its UNION, or of its only one
 * @param warnings the query's warnings, and the plan's own
 */
public record Plan(CheckedQuery query, List<List<Op>> parts, List<Diagnostic> warnings) {
  /** Every operator, those inside others too. */
  public List<Op> allOps() {
    return parts.stream().flatMap(List::stream).flatMap(Op::within).toList();
  }
}
