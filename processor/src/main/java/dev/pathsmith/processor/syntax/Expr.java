package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expr {
  /** Its place in the query. */
  Span span();

  /** A {@code Long}, {@code Double}, {@code String} or {@code Boolean}; null for EMPTY. */
  record Literal(@Nullable Object value, Span span) implements Expr {}

  /** {@code $name}. */
  record Parameter(String name, Span span) implements Expr {}

  /** A bare name: a variable, or in a step's test a property. */
  record Bare(Name name, Span span) implements Expr {}

  /** {@code ?name}. */
  record PathVariable(Name name, Span span) implements Expr {}

  /** {@code owner.name}. */
  record Property(Expr owner, Name name, Span span) implements Expr {}

  /** An operator and its operands. {@code a <> b} and {@code NOT IN} are NOT around the other. */
  record Operation(Symbol symbol, List<Expr> operands, Span span) implements Expr {}

  /** A function or an aggregate; {@code star} for {@code f(*)}. */
  record Call(
      Name function, boolean distinct, boolean star, List<Expr> arguments, List<Expr> by, Span span)
      implements Expr {}

  /** The operators. */
  enum Symbol {
    OR,
    AND,
    NOT,
    EQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    IN,
    ALL_IN,
    STARTS_WITH,
    ENDS_WITH,
    CONTAINS,
    IS_EMPTY,
    ADD,
    SUBTRACT,
    CONCAT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    NEGATE,
    LIST;

    /** Whether it compares two operands. */
    public boolean isComparison() {
      return compareTo(EQUAL) >= 0 && compareTo(CONTAINS) <= 0;
    }
  }
}
