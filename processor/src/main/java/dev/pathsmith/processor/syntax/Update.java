package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Span;
import java.util.List;

/** One change to the stored graph. */
public sealed interface Update {
  /** Its place in the query. */
  Span span();

  /** INSERT, or MERGE. */
  record Insert(boolean merge, List<Pattern.Chain> chains, Span span) implements Update {}

  /** {@code SET x:Label}, or REMOVE. */
  record Label(boolean add, Name target, Name label, Span span) implements Update {}

  /** One assignment of a SET. */
  record Assign(Name target, Name property, How how, Expr value, Span span) implements Update {}

  /** One variable of a DELETE. */
  record Delete(boolean detach, Name target, Span span) implements Update {}

  /** {@code =}, {@code +=} or {@code -=}. */
  enum How {
    REPLACE,
    ADD,
    REMOVE
  }
}
