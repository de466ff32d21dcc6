package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The orders of one pattern as the runtime's {@code CostModel} is told them.
 *
 * @param calls the calls that build the model
 * @param variables the variables, by their numbers
 * @param tasks the subplans, by their numbers less one
 * @param nodes the bound nodes whose real degrees count, with their numbers
 * @param arguments the lists whose real sizes count, by their numbers
 * @param hasChoices whether anything is left to choose at run time
 */
public record Costs(
    List<Call> calls,
    List<Variable> variables,
    List<Subplan> tasks,
    Map<Variable, Integer> nodes,
    List<Argument> arguments,
    boolean hasChoices) {
  /** Whether the pattern does anything that the model counts. */
  public boolean hasSteps() {
    return calls.stream()
        .anyMatch(call -> !List.of("task", "stoppingAt", "way").contains(call.method()));
  }

  /**
   * A method of the model. Each argument is a number, a truth value, a string or a {@link HopKind}.
   */
  public record Call(String method, List<Object> arguments) {}

  /** A source that a scan may take, or else the values that a loop runs over. */
  public record Argument(@Nullable Source source, @Nullable Term values) {}
}
