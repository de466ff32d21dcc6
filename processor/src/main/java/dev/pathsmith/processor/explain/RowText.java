package dev.pathsmith.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.algebra.Stage;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.plan.op.AggregateOp;
import dev.pathsmith.processor.plan.op.BlockOp;
import dev.pathsmith.processor.plan.op.ChangeOp;
import dev.pathsmith.processor.plan.op.OrderOp;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.TableOp;
import dev.pathsmith.processor.plan.op.ValueOp;

/** The operators that work on rows, in plain words. */
final class RowText
    implements ValueOp.Visitor<String>,
        BlockOp.Visitor<String>,
        TableOp.Visitor<String>,
        AggregateOp.Visitor<String>,
        OrderOp.Visitor<String>,
        ChangeOp.Visitor<String>,
        ResultOp.Visitor<String> {
  @Override
  public String visit(ValueOp.Filter filter) {
    return "require "
        + TermPrinter.print(filter.condition())
        + (filter.premise() == null ? "" : ", unless the graph implies it");
  }

  @Override
  public String visit(ValueOp.StopUnless stop) {
    return "stop at the first that is too late for the top rows";
  }

  @Override
  public String visit(ValueOp.Assign assign) {
    boolean shown =
        assign.variable().isNamed()
            && !(assign.value() instanceof Term.Literal)
            && !TermPrinter.print(assign.value()).equals(assign.variable().name());
    return shown ? "let " + assign.variable() + " = " + TermPrinter.print(assign.value()) : "";
  }

  @Override
  public String visit(ValueOp.Unwind unwind) {
    return "for each " + unwind.variable() + " in " + TermPrinter.print(unwind.values());
  }

  @Override
  public String visit(BlockOp.Run run) {
    return run.hint() + ":";
  }

  @Override
  public String visit(BlockOp.OrElse optional) {
    return "for each of these rows, or once if there is none:";
  }

  @Override
  public String visit(BlockOp.Recall recall) {
    return recall.keys().isEmpty()
        ? "once:"
        : "once for each " + TermPrinter.print(Terms.refs(recall.keys())) + ":";
  }

  @Override
  public String visit(BlockOp.Stop stop) {
    return "";
  }

  @Override
  public String visit(BlockOp.Count count) {
    return count.enough() == Long.MAX_VALUE ? "" : "stop counting at " + count.enough();
  }

  @Override
  public String visit(BlockOp.NewGroup fresh) {
    return "";
  }

  @Override
  public String visit(BlockOp.Gather gather) {
    return "";
  }

  @Override
  public String visit(TableOp.Clear clear) {
    return "";
  }

  @Override
  public String visit(TableOp.Distinct distinct) {
    return "drop repeats of (" + TermPrinter.print(distinct.row()) + ")";
  }

  @Override
  public String visit(TableOp.Store store) {
    return "";
  }

  @Override
  public String visit(TableOp.Load load) {
    return "for each of those rows"
        + (load.keys().isEmpty() ? "" : " that agrees on " + TermPrinter.print(load.keys()));
  }

  @Override
  public String visit(TableOp.Intern intern) {
    return "";
  }

  @Override
  public String visit(AggregateOp.Reset reset) {
    return "";
  }

  @Override
  public String visit(AggregateOp.Accumulate accumulate) {
    AggregateOp.Grouping grouping = accumulate.grouping();
    return "add to "
        + grouping.totals().stream()
            .map(total -> total.aggregation().toString())
            .collect(joining(", "))
        + (grouping.by().isEmpty() ? "" : " by " + TermPrinter.print(grouping.by()));
  }

  @Override
  public String visit(AggregateOp.OpenContest open) {
    return "";
  }

  @Override
  public String visit(AggregateOp.Contend contend) {
    return "require a count among the top ones so far"
        + (contend.contest().apart() == null ? "" : ", if each row is a group of its own");
  }

  @Override
  public String visit(AggregateOp.ReadTotals read) {
    return "";
  }

  @Override
  public String visit(AggregateOp.EachGroup each) {
    return "for each group";
  }

  @Override
  public String visit(OrderOp.Sort sort) {
    return (sort.top() == null ? "sort by " : "keep the top rows by ")
        + TermPrinter.print(sort.keys().stream().map(Projection.SortKey::term).toList())
        + ":";
  }

  @Override
  public String visit(OrderOp.StartPage start) {
    return "";
  }

  @Override
  public String visit(OrderOp.Page page) {
    return page.limit() == null
        ? "skip the first rows"
        : "stop after " + TermPrinter.print(page.limit()) + " rows";
  }

  @Override
  public String visit(ChangeOp.Begin begin) {
    return "";
  }

  @Override
  public String visit(ChangeOp.Act act) {
    return act.target() == Stage.Target.CONSTRUCTION ? "add to the new graph" : "note the changes";
  }

  @Override
  public String visit(ChangeOp.MergeEach merge) {
    return "for each " + merge.edge().edge() + " that is there, or else a new one";
  }

  @Override
  public String visit(ChangeOp.Apply apply) {
    return "apply the changes at once";
  }

  @Override
  public String visit(ChangeOp.ResetGraph reset) {
    return "";
  }

  @Override
  public String visit(ResultOp.Emit emit) {
    return "return " + emit.columns().stream().map(Projection.Column::name).collect(joining(", "));
  }

  @Override
  public String visit(ResultOp.ReturnEnds ends) {
    return PatternText.of(ends.ends()) + "; return their keys";
  }

  @Override
  public String visit(ResultOp.Collect collect) {
    return "collect:";
  }
}
