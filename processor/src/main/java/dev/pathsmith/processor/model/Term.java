package dev.pathsmith.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed expression. Terms that are built alike are equal. */
public sealed interface Term {
  /** Its type. */
  Type type();

  /** A {@code Long}, {@code Double}, {@code String} or {@code Boolean}; null if missing. */
  record Literal(@Nullable Object value, Type type) implements Term {}

  /** A parameter of the method. */
  record Parameter(String name, Type type) implements Term {}

  /** A variable; the type may know more of its labels than the variable's own. */
  record Ref(Variable variable, Type type) implements Term {}

  /** A property of a node or an edge. It is exactly one value only if the schema says so. */
  record Property(Term owner, String name, Type type) implements Term {}

  /** An operator or a function. */
  record Call(Operator operator, List<Term> arguments, Type type) implements Term {
    /** The argument at an index. */
    public Term argument(int index) {
      return arguments.get(index);
    }
  }

  /** An aggregate over a group, whose argument reads each one as {@code member}. */
  record OverGroup(Variable group, Variable member, Aggregation aggregation) implements Term {
    @Override
    public Type type() {
      return aggregation.type();
    }
  }
}
