package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.syntax.Name;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Where an expression stands: what its names and its aggregates over rows mean there. */
interface Site {
  /** The meaning of a bare name. */
  Term bare(Name name);

  /** The meaning of a bare name inside an aggregate. */
  default Term aggregated(Name name) {
    return bare(name);
  }

  /** The variables that {@code subgraph(*)} takes. */
  Collection<Term.Ref> visible();

  /** The meaning of {@code ?name}. */
  default Term pathVariable(Name name, Span span) {
    throw new Rejection(
        span, "a variable takes a ? only inside a path expression", "write " + name.text());
  }

  /** The meaning of an aggregate over rows. */
  default Term total(Aggregation aggregation, List<Term> by, Span span) {
    throw new Rejection(
        span,
        aggregation + " runs over rows, which it can only do in RETURN, LET or FILTER",
        "here an aggregate must name a counted variable; or compute it first with LET");
  }

  /** Whether a bare name is a property of the step being tested. */
  default boolean isStepTest() {
    return false;
  }

  /** A site where names are the scope's variables, and there are no aggregates over rows. */
  static Site of(Scope scope) {
    return new Site() {
      @Override
      public Term bare(Name name) {
        return scope.get(name);
      }

      @Override
      public Collection<Term.Ref> visible() {
        return scope.all().values();
      }
    };
  }

  /** This site, with the given meanings for names and no aggregates over rows. */
  default Site renaming(Function<Name, Term> meaning) {
    return renaming(meaning, meaning);
  }

  /** As {@link #renaming(Function)}, with other meanings inside aggregates. */
  default Site renaming(Function<Name, Term> meaning, Function<Name, Term> inAggregates) {
    Site outer = this;
    return new Site() {
      @Override
      public Term aggregated(Name name) {
        return inAggregates.apply(name);
      }

      @Override
      public Term bare(Name name) {
        return meaning.apply(name);
      }

      @Override
      public Collection<Term.Ref> visible() {
        return outer.visible();
      }
    };
  }
}
