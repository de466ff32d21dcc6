package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.Implications;
import dev.pathsmith.processor.emit.term.Aggregates;
import dev.pathsmith.processor.emit.term.Calls;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.OrderOp;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** The operators that aggregate rows. */
final class AggregateOps implements AggregateOp.Visitor<Nest> {
  private final TermWriter terms;
  private final Aggregates aggregates;
  private final Nest inner;

  AggregateOps(OperatorWriter writer, Nest inner) {
    this.terms = writer.terms;
    this.aggregates = new Aggregates(terms);
    this.inner = inner;
  }

  @Override
  public Nest visit(AggregateOp.Reset reset) {
    Stream<String> table =
        Stream.ofNullable(reset.grouping().table()).map(groups -> new Cells(terms, groups).name);
    return inner.after(
        Code.all(
            Stream.concat(table, reset.grouping().totals().stream().map(this::field))
                .map(field -> Code.statement("$L.clear()", field))
                .toList()));
  }

  @Override
  public Nest visit(AggregateOp.Accumulate accumulate) {
    AggregateOp.Grouping grouping = accumulate.grouping();
    return inner.after(
        inOwnGroup(
            grouping,
            group ->
                Code.all(
                    grouping.totals().stream()
                        .map(
                            total ->
                                aggregates.add(
                                    field(total), group, total.aggregation(), accumulate.weight()))
                        .toList())));
  }

  @Override
  public Nest visit(AggregateOp.OpenContest open) {
    OrderOp.Page page = open.contest().page();
    return inner.after(
        Code.statement(
            "$L.keep($L, $L)",
            field(open.contest()),
            page.offset() == null ? "0" : terms.raw(page.toSkip()),
            terms.raw(page.toKeep())));
  }

  @Override
  public Nest visit(AggregateOp.Contend contend) {
    AggregateOp.Contest contest = contend.contest();
    Term.Property tie = contest.tieBreak();
    CodeBlock admits =
        Code.of(
            "$L.admits($L$L)",
            field(contest),
            contend.weight() == null ? "1" : terms.raw(contend.weight()),
            tie == null
                ? ""
                : Code.of(", $L, $L", terms.bindings.column(tie), terms.raw(tie.owner())));
    return inner.when(
        contest.apart() == null
            ? admits
            : Code.of("!$L || $L", Implications.holds(terms, contest.apart()), admits));
  }

  @Override
  public Nest visit(AggregateOp.ReadTotals read) {
    return inner.after(inOwnGroup(read.grouping(), group -> totals(read.grouping(), group)));
  }

  @Override
  public Nest visit(AggregateOp.EachGroup each) {
    Cells cells = new Cells(terms, Objects.requireNonNull(each.grouping().table()));
    return inner.counting(
        Code.of("$L.size()", cells.name),
        at ->
            Code.all(
                totals(each.grouping(), Code.of("$L", at)),
                skipUnlessTop(each, cells, at),
                cells.load(Code.of("$L", at), 0, each.keys())));
  }

  private CodeBlock skipUnlessTop(AggregateOp.EachGroup each, Cells groups, String row) {
    AggregateOp.TopGroups top = each.top();
    if (top == null) {
      return Code.all();
    }
    boolean isWhole = top.total().type().isOne(Type.Kind.WHOLE);
    OptionalInt tieBreak =
        isWhole && top.tieBreak() != null
            ? groups.valuePosition(each.keys().indexOf(top.tieBreak()))
            : OptionalInt.empty();
    return Code.block(
        Code.of(
            "if (!$L.mayKeep($L$L))",
            terms.members.nameOf(new Calls.SorterOf(top.sort())),
            isWhole ? terms.raw(top.total()) : terms.boxed(top.total()),
            tieBreak.isEmpty()
                ? ""
                : Code.of(", $L, $L, /* column= */ $L", groups.name, row, tieBreak.getAsInt())),
        Code.statement("continue"));
  }

  private CodeBlock inOwnGroup(AggregateOp.Grouping grouping, Function<CodeBlock, CodeBlock> use) {
    if (grouping.table() == null) {
      return use.apply(Code.of("0"));
    }
    String group = terms.members.name("group");
    CodeBlock staged = new Cells(terms, grouping.table()).stage(grouping.by());
    return Code.all(
        Code.statement("int $L = $L.intern()", group, staged), use.apply(Code.of("$L", group)));
  }

  private CodeBlock totals(AggregateOp.Grouping grouping, CodeBlock group) {
    return Code.all(
        grouping.totals().stream()
            .map(
                total ->
                    terms.variables.assign(
                        total.variable(),
                        Aggregates.result(field(total), group, total.aggregation())))
            .toList());
  }

  private String field(AggregateOp.Contest contest) {
    return terms.members.once(
        contest,
        () ->
            terms.members.scratch(
                Code.type("Contenders"),
                "contenders",
                Code.of("new #Contenders(/* directions= */ $S)", contest.directions())));
  }

  private String field(Phase.Total total) {
    return aggregates.field(total.variable(), total.aggregation(), total.variable().name());
  }
}
