package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.Aggregates;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.plan.Op;
import java.util.Objects;
import java.util.function.Function;

/** The operators that aggregate rows. */
final class AggregateOps {
  private final TermWriter terms;
  private final Aggregates aggregates;

  AggregateOps(Nests nests) {
    this.terms = nests.terms;
    this.aggregates = new Aggregates(terms);
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.Accumulate accumulate) {
      return inner.after(
          inOwnGroup(accumulate.grouping(), group -> add(accumulate.grouping(), group)));
    }
    if (op instanceof Op.ReadTotals read) {
      return inner.after(inOwnGroup(read.grouping(), group -> totals(read.grouping(), group)));
    }
    Op.EachGroup each = (Op.EachGroup) op;
    Cells cells = new Cells(terms, Objects.requireNonNull(each.grouping().table()));
    return inner.counting(
        Code.of("$L.size()", cells.name),
        at ->
            Code.all(
                cells.load(Code.of("$L", at), 0, each.keys()),
                totals(each.grouping(), Code.of("$L", at))));
  }

  private CodeBlock inOwnGroup(Op.Grouping grouping, Function<CodeBlock, CodeBlock> use) {
    if (grouping.table() == null) {
      return use.apply(Code.of("0"));
    }
    String group = terms.members.name("group");
    CodeBlock staged = new Cells(terms, grouping.table()).stage(grouping.by());
    return Code.all(
        Code.statement("int $L = $L.intern()", group, staged), use.apply(Code.of("$L", group)));
  }

  private CodeBlock add(Op.Grouping grouping, CodeBlock group) {
    return Code.all(
        grouping.totals().stream()
            .map(total -> aggregates.add(field(total), group, total.aggregation()))
            .toList());
  }

  private CodeBlock totals(Op.Grouping grouping, CodeBlock group) {
    return Code.all(
        grouping.totals().stream()
            .map(
                total ->
                    terms.variables.assign(
                        total.variable(),
                        Aggregates.result(field(total), group, total.aggregation())))
            .toList());
  }

  private String field(Phase.Total total) {
    return aggregates.field(total.variable(), total.aggregation());
  }
}
