package dev.pathsmith.processor.plan.join;

import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * That a pattern's rows come once for each value of a node, in whichever order it runs.
 *
 * @param labels the labels that the node has
 */
public record NodeRows(Variable node, List<String> labels) {
  static Optional<NodeRows> of(
      List<Op> ops, Set<Variable> outputs, Map<Variable, List<String>> labels) {
    return outputs.stream()
        .findFirst()
        .filter(
            node ->
                outputs.size() == 1 && node.type().isOne(Type.Kind.NODE) && loopOnlyOver(node, ops))
        .map(node -> new NodeRows(node, labels.getOrDefault(node, List.of())));
  }

  private static boolean loopOnlyOver(Variable node, List<Op> ops) {
    return ops.stream()
        .allMatch(
            op ->
                op instanceof JoinOp.Enumerate all
                    ? all.rows().ways().stream().allMatch(way -> loopOnlyOver(node, way))
                    : isNoLoop(op)
                        || (op instanceof CountOp.EachOf each
                            && node.equals(each.frontier().head().key()))
                        || (op instanceof StartOp.Scan scan && node.equals(scan.variable())));
  }

  private static boolean isNoLoop(Op op) {
    return op instanceof ValueOp.Filter
        || op instanceof HopOp.Adjacent
        || op instanceof CountOp.Weigh
        || op instanceof CountOp.Require
        || op instanceof JoinOp.Yield;
  }
}
