package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Name;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an expression stands: what its names and its aggregates over rows mean there. */
interface NameResolver {
  /** The meaning of a bare name. */
  Term bare(Name name);

  /** The meaning of a bare name inside an aggregate. */
  default Term aggregated(Name name) {
    return bare(name);
  }

  /** The variables that {@code subgraph(*)} takes, and that a subquery sees. */
  Scope scope();

  /** The meaning of {@code ?name}. */
  default Term pathVariable(Name name, Span span) {
    throw new Rejection(
        span, "a variable takes a ? only inside a path expression", "write " + name.text());
  }

  /** The meaning of an aggregate over rows. */
  default Term total(Aggregation aggregation, List<Term> by, Span span) {
    throw new Rejection(
        span,
        aggregation + " runs over rows, which it can only do in RETURN, WITH, LET or FILTER",
        AggregateChecker.asFold(aggregation)
            .map(fold -> "for the total of one path write " + fold)
            .orElse(
                "here an aggregate must name a counted variable; or compute it first with LET"));
  }

  /** The edge that {@code previous} reads. */
  default Variable before(Span span) {
    throw new Rejection(
        span,
        "previous stands only in a step's tests, in CHEAPEST and in a fold ALONG a path's edges",
        "test the steps of a path, as in -[pays(at > previous(at))+]->, or name two edges and compare them");
  }

  /** The edge or node of the step being tested, if a bare name is one of its properties. */
  default Term.@Nullable Ref subject() {
    return null;
  }

  /** One where names are the scope's variables, and there are no aggregates over rows. */
  static NameResolver of(Scope scope) {
    return new NameResolver() {
      @Override
      public Term bare(Name name) {
        return scope.get(name);
      }

      @Override
      public Scope scope() {
        return scope;
      }
    };
  }

  /** This one, with the given meanings for names and no aggregates over rows. */
  default NameResolver renaming(Function<Name, Term> meaning) {
    return renaming(meaning, meaning);
  }

  /** As {@link #renaming(Function)}, with other meanings inside aggregates. */
  default NameResolver renaming(Function<Name, Term> meaning, Function<Name, Term> inAggregates) {
    NameResolver outer = this;
    return new NameResolver() {
      @Override
      public Term aggregated(Name name) {
        return inAggregates.apply(name);
      }

      @Override
      public Term bare(Name name) {
        return meaning.apply(name);
      }

      @Override
      public Scope scope() {
        return outer.scope();
      }
    };
  }
}
