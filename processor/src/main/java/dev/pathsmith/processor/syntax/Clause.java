package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Span;
import java.util.List;

/** One clause of a query. */
public sealed interface Clause {
  /** MATCH. */
  record Match(boolean differentNodes, Pattern pattern, Span span) implements Clause {}

  /** One assignment of a LET. */
  record Let(Name name, Expr value) implements Clause {}

  /** FILTER. */
  record Filter(Expr condition) implements Clause {}

  /** UNWIND. */
  record Unwind(Expr values, Name name) implements Clause {}

  /** BUILD. */
  record Build(Made made) implements Clause {}

  /** JOIN, with the branches of its block. */
  record Join(List<List<Clause>> branches, Span span) implements Clause {}

  /** What BUILD or CONSTRUCT makes: chains, and copies of what bare variables hold. */
  record Made(List<Pattern.Chain> chains, List<Name> copies, Span span) {}
}
