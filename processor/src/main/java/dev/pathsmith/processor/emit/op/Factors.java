package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.search.Implications;
import dev.pathsmith.processor.emit.search.Searchers;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.function.Supplier;

/** Writes a number of matches, as a {@code long}. */
final class Factors implements Factor.Visitor<CodeBlock> {
  private final OperatorWriter writer;
  private final TermWriter terms;
  private final Members members;

  Factors(OperatorWriter writer) {
    this.writer = writer;
    this.terms = writer.terms;
    this.members = writer.members;
  }

  @Override
  public CodeBlock visit(Factor.Value value) {
    return terms.raw(value.number());
  }

  @Override
  public CodeBlock visit(Factor.Attempt attempt) {
    return method(
        attempt,
        "attempt",
        () ->
            Code.all(
                Code.comment("A fault counts only if the row turns out to be a match."),
                Code.trying(
                    Code.statement("return $L ? 1 : 0", terms.raw(attempt.condition())),
                    Code.of("#Fault fault"),
                    Code.statement("return keep(fault)"))));
  }

  @Override
  public CodeBlock visit(Factor.Degree degree) {
    HopOp.Expand expand = degree.expand();
    Side side = expand.sides().get(0);
    if (expand.sides().size() == 1) {
      CodeBlock count =
          Code.of("$L.degree($L)", terms.bindings.neighbours(side.kind()), terms.raw(side.near()));
      return degree.any() ? Code.of("#Math.min(1, $L)", count) : count;
    }
    return method(
        degree,
        "count common " + Variables.hint(expand.node()),
        () -> {
          String common = HopOps.intersection(terms, expand);
          return Code.all(
              HopOps.aim(terms, common, expand),
              Code.statement(
                  degree.any() ? "return #Math.min(1, $L.count(1))" : "return $L.find()", common));
        });
  }

  @Override
  public CodeBlock visit(Factor.TwoHops hops) {
    return Code.of(
        "#Counts.twoHops(budget, $L, $L, $L)",
        terms.raw(hops.first().near()),
        terms.bindings.neighbours(hops.first().kind()),
        terms.bindings.neighbours(hops.second().kind()));
  }

  @Override
  public CodeBlock visit(Factor.Ends ends) {
    SearchOp.Search search = ends.ends().search();
    CodeBlock found =
        Code.of(
            "$L.all(graph, $L)", SearchOps.field(terms, search, false), terms.raw(search.start()));
    return Code.of("$L.size()", Implications.keep(terms, ends.ends(), found));
  }

  @Override
  public CodeBlock visit(Factor.Pairs pairs) {
    return method(
        pairs,
        "count pairs",
        () -> {
          String cursor = StartOps.cursor(terms, pairs.starts());
          return Code.all(
              StartOps.start(terms, cursor, pairs.starts().source()),
              Code.statement(
                  "return $L.count(graph, $L$L)",
                  new Searchers(terms, pairs.ends().search()).pairCounter(),
                  cursor,
                  pairs.ends().labels().isEmpty()
                      ? ""
                      : ", " + Implications.endLabels(terms, pairs.ends())));
        });
  }

  @Override
  public CodeBlock visit(Factor.Total total) {
    return writer.subplans.total(total.subplan());
  }

  @Override
  public CodeBlock visit(Factor.Bounded bounded) {
    CodeBlock count = bounded.count().accept(this);
    Variable counter = bounded.counter();
    return Code.of(
        "#Counts.within($L, $L, $L)",
        counter == null ? count : Code.of("$L = checked($L)", terms.raw(counter), count),
        bounded.min(),
        bounded.max() == Pattern.UNBOUNDED
            ? Code.of("#Long.MAX_VALUE")
            : Code.of("$L", bounded.max()));
  }

  private CodeBlock method(Factor factor, String hint, Supplier<CodeBlock> body) {
    return Code.of(
        "$L()", members.once(factor, () -> members.method(hint, TypeName.LONG, body.get())));
  }
}
