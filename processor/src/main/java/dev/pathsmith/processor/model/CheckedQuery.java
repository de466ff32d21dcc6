package dev.pathsmith.processor.model;

import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.repository.QueryMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query that has passed every check against its method and the schema.
 *
 * @param method its method
 * @param parameters the method's parameters as terms, in the method's order
 * @param parts the parts of its UNION, or its only one
 * @param unionAll whether equal rows of different parts are kept
 * @param result what the method returns
 * @param warnings what deserves a warning
 */
public record CheckedQuery(
    QueryMethod method,
    List<Term.Parameter> parameters,
    List<Part> parts,
    boolean unionAll,
    ResultShape result,
    List<Diagnostic> warnings) {

  /** Clauses and their ending. At most one of the two lists of actions has any. */
  public record Part(
      List<Phase> phases,
      List<Action> constructs,
      List<Action> updates,
      @Nullable Projection projection) {}

  /** Whether it changes the stored graph. */
  public boolean updates() {
    return !parts.get(0).updates().isEmpty();
  }
}
