package dev.pathsmith.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.model.Labels;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.EndSet;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.Side;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;
import dev.pathsmith.processor.plan.op.Subplan;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The operators that match a pattern, in plain words. */
final class PatternText
    implements StartOp.Visitor<String>,
        HopOp.Visitor<String>,
        SearchOp.Visitor<String>,
        CountOp.Visitor<String>,
        JoinOp.Visitor<String>,
        Source.Visitor<String>,
        Factor.Visitor<String> {
  private final Function<Subplan, String> names;

  PatternText(Function<Subplan, String> names) {
    this.names = names;
  }

  static String of(SearchOp.Search search) {
    int states = search.automaton().size();
    Difficulty difficulty = search.difficulty();
    return ((search.reversed() ? "backwards from " : "from ")
            + search.start()
            + " to "
            + search.end())
        + (" along " + search.link().regex().print())
        + (" (" + states + (states == 1 ? " state" : " states"))
        + (difficulty == null ? "" : ", " + search.link().mode() + ", " + difficulty.name())
        + ("): " + search.algorithm().description())
        + (search.manyStarts() ? ", one for all the starts" : "");
  }

  @Override
  public String visit(StartOp.FindBoth find) {
    return visit(find.first()) + ", and " + visit(find.second());
  }

  @Override
  public String visit(StartOp.FindNode find) {
    return "look up " + find.node() + " by " + TermPrinter.print(find.key());
  }

  @Override
  public String visit(StartOp.Scan scan) {
    return "for each " + scan.variable() + " " + scan.source().accept(this);
  }

  @Override
  public String visit(Source.Candidates candidates) {
    return (candidates.label() == null ? "in the graph" : "labelled " + candidates.label())
        + (candidates.hops().isEmpty()
            ? ""
            : candidates.hops().stream()
                .map(HopKind::print)
                .collect(joining(" and ", " that has ", "")))
        + (candidates.degree() == null
            ? ""
            : ", with "
                + candidates.degree().least()
                + " or more along "
                + candidates.degree().hop().print());
  }

  @Override
  public String visit(Source.Keys keys) {
    return "with a key in " + TermPrinter.print(keys.keys());
  }

  @Override
  public String visit(Source.Indexed indexed) {
    return "from the index on "
        + indexed.property().name()
        + " = "
        + TermPrinter.print(indexed.values());
  }

  @Override
  public String visit(Source.Sorted sorted) {
    return (sorted.label() == null ? "" : "labelled " + sorted.label() + " ")
        + "in "
        + (sorted.descending() ? "descending" : "ascending")
        + " order of "
        + sorted.property().name();
  }

  @Override
  public String visit(HopOp.Expand expand) {
    return "for each " + sides(expand);
  }

  @Override
  public String visit(HopOp.Edges edges) {
    return "for each edge " + edges.side().print();
  }

  @Override
  public String visit(HopOp.Forks forks) {
    return "require that some node has two neighbours by " + forks.step().print();
  }

  @Override
  public String visit(HopOp.Adjacent adjacent) {
    return (adjacent.wanted() ? "require an edge " : "require no edge ") + adjacent.side().print();
  }

  @Override
  public String visit(SearchOp.Search search) {
    return of(search);
  }

  @Override
  public String visit(SearchOp.Forget forget) {
    return "";
  }

  @Override
  public String visit(SearchOp.Unpassed unpassed) {
    return "where the path skipped ?" + unpassed.variable() + ", give it every value in the graph";
  }

  @Override
  public String visit(CountOp.Weigh weigh) {
    Factor factor = weigh.factor();
    return factor instanceof Factor.Value
        ? ""
        : (factor instanceof Factor.Attempt || factor instanceof Factor.Bounded
                ? "require "
                : "multiply by ")
            + factor.accept(this);
  }

  @Override
  public String visit(CountOp.Require require) {
    return (require.factor() instanceof Factor.Bounded ? "require " : "require one of ")
        + require.factor().accept(this);
  }

  @Override
  public String visit(CountOp.Raise raise) {
    return "";
  }

  @Override
  public String visit(CountOp.Add add) {
    return "";
  }

  @Override
  public String visit(CountOp.Subtract subtract) {
    return "take " + names.apply(subtract.all()) + " less " + names.apply(subtract.except());
  }

  @Override
  public String visit(CountOp.EachOf each) {
    return "for each " + each.frontier().head().key() + " of " + names.apply(each.frontier());
  }

  @Override
  public String visit(Factor.Value value) {
    return "the count";
  }

  @Override
  public String visit(Factor.Attempt attempt) {
    return TermPrinter.print(attempt.condition());
  }

  @Override
  public String visit(Factor.Degree degree) {
    return "the " + sides(degree.expand());
  }

  @Override
  public String visit(Factor.TwoHops hops) {
    return "the pairs with " + hops.first().print() + " and " + hops.second().print();
  }

  @Override
  public String visit(Factor.Ends ends) {
    return "the ends " + of(ends.ends());
  }

  @Override
  public String visit(Factor.Pairs pairs) {
    return "the pairs "
        + visit(pairs.starts())
        + ", "
        + of(pairs.ends())
        + "; by components if they are many";
  }

  @Override
  public String visit(Factor.Total total) {
    return "the matches of " + names.apply(total.subplan());
  }

  @Override
  public String visit(Factor.Bounded bounded) {
    String bounds =
        bounded.max() == 0
            ? "none"
            : bounded.max() == Pattern.UNBOUNDED
                ? "at least " + bounded.min()
                : bounded.min() == bounded.max()
                    ? "exactly " + bounded.min()
                    : bounded.min() + " to " + bounded.max();
    return bounds + " of " + bounded.count().accept(this);
  }

  @Override
  public String visit(JoinOp.Choose choose) {
    Stream<String> degrees =
        choose.costs().nodes().keySet().stream().map(node -> "the degrees of " + node);
    Stream<String> sizes =
        choose.costs().arguments().stream()
            .map(
                each ->
                    each.source() != null
                        ? "the number " + each.source().accept(this)
                        : "the size of "
                            + TermPrinter.print(Objects.requireNonNull(each.values())));
    return Stream.of(Stream.of("the graph's statistics"), degrees, sizes)
        .flatMap(all -> all)
        .collect(joining(", ", "choose the ways by ", ""));
  }

  @Override
  public String visit(JoinOp.Enumerate enumerate) {
    return "for each row of " + names.apply(enumerate.rows());
  }

  @Override
  public String visit(JoinOp.Proceed proceed) {
    return "go on with " + names.apply(proceed.rows());
  }

  @Override
  public String visit(JoinOp.Yield yield) {
    return "";
  }

  @Override
  public String visit(JoinOp.FirstVisit visit) {
    return "take each " + visit.node() + " once";
  }

  @Override
  public String visit(JoinOp.ForgetVisits forget) {
    return "";
  }

  private static String sides(HopOp.Expand expand) {
    return expand.node()
        + " with "
        + expand.sides().stream().map(Side::print).collect(joining(" and "));
  }

  static String of(EndSet ends) {
    return of(ends.search())
        + (ends.labels().isEmpty()
            ? ""
            : "; test for "
                + ends.labels().stream()
                    .map(label -> new Labels(List.of(label), false).toString())
                    .collect(joining(" and "))
                + " unless the last edge implies it");
  }
}
