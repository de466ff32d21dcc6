package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.algebra.PathTotal;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.TotalsField;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import java.util.List;

/** The operators that work out totals over paths. */
final class FoldOps implements FoldOp.Visitor<Nest> {
  private final TermWriter terms;
  private final Nest inner;

  FoldOps(OperatorWriter writer, Nest inner) {
    this.terms = writer.terms;
    this.inner = inner;
  }

  @Override
  public Nest visit(FoldOp.Begin begin) {
    return inner.after(Code.statement("$L.begin(graph)", field(begin.folding())));
  }

  @Override
  public Nest visit(FoldOp.AddStart add) {
    SearchOp.Search search = add.folding().search();
    return inner.after(
        Code.statement(
            "$L.from($L, /* rows= */ $L, $L)",
            field(add.folding()),
            terms.raw(search.start()),
            add.weight() == null ? 1 : terms.raw(add.weight()),
            search.endGiven() ? terms.raw(search.end()) : Code.of("#PathSearch.ANY")));
  }

  @Override
  public Nest visit(FoldOp.Solve solve) {
    return inner.after(Code.statement("$L.solve()", field(solve.folding())));
  }

  @Override
  public Nest visit(FoldOp.EachTotal each) {
    FoldOp.Folding folding = each.folding();
    Variable node = folding.byStart() ? folding.search().start() : folding.search().end();
    return inner
        .after(
            terms.variables.assignIfRead(node, Code.of("$L.node()", field(folding))),
            totals(folding))
        .whilst(Code.of("$L.next()", field(folding)));
  }

  @Override
  public Nest visit(FoldOp.TotalOfStart own) {
    return inner
        .after(totals(own.folding()))
        .when(
            Code.of(
                "$L.select($L)", field(own.folding()), terms.raw(own.folding().search().start())));
  }

  private CodeBlock totals(FoldOp.Folding folding) {
    List<PathTotal> totals = folding.stage().totals();
    return Code.all(
        totals.stream()
            .map(
                total ->
                    terms.variables.assign(
                        total.variable(),
                        Code.of("$L.total($L)", field(folding), totals.indexOf(total))))
            .toList());
  }

  private String field(FoldOp.Folding folding) {
    return terms.members.once(folding, () -> new TotalsField(terms, folding).write());
  }
}
