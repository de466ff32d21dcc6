package dev.pathsmith.processor.emit.spark;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one part of a UNION, or the whole query: its clauses, then its RETURN. */
final class PartCode {
  private final Workspace workspace;
  private final CheckedQuery.Part part;
  private final Projection projection;
  private final Chain chain;

  PartCode(Workspace workspace, CheckedQuery.Part part) {
    this.workspace = workspace;
    this.part = part;
    this.projection = Objects.requireNonNull(part.projection());
    this.chain = new Chain(workspace);
  }

  /** The part's rows, with the columns of these names in this order. */
  Chain write(List<String> names) {
    List<Constraint> constraints = part.phases().stream().flatMap(PartCode::constraints).toList();
    new PatternCode(workspace, chain, constraints, needed(constraints)).write();
    assign(false);
    if (!projection.totals().isEmpty()) {
      Map<Variable, Aggregation> totals = new LinkedHashMap<>();
      projection.totals().forEach(total -> totals.put(total.variable(), total.aggregation()));
      chain.merge(variables(projection.columns().stream().filter(c -> !c.aggregated())), totals);
      assign(true);
    }
    distinctAndOrder();
    page("offset", projection.offset());
    page("limit", projection.limit());
    List<CodeBlock> columns = new ArrayList<>();
    for (String name : names) {
      Projection.Column column =
          projection.columns().stream()
              .filter(c -> c.name().equals(name))
              .findFirst()
              .orElseThrow();
      columns.add(
          Code.of("$L.as($S)", chain.value(column.value()), "column" + (columns.size() + 1)));
    }
    chain.call("select(row -> $L)", Spark.listOf(columns));
    return chain;
  }

  private static Stream<Constraint> constraints(Phase phase) {
    if (phase instanceof Phase.Match match) {
      return match.constraints().stream();
    }
    throw phase instanceof Phase.Window
        ? Spark.lacks(
            Span.NONE,
            "aggregates over rows in LET and FILTER",
            "aggregate in RETURN, and filter the Dataset")
        : Spark.lacks(
            Span.NONE,
            phase instanceof Phase.Build ? "BUILD" : "JOIN",
            "combine the Datasets of two methods");
  }

  /** The variables that RETURN reads, and if repeated rows count, all that tell matches apart. */
  private Set<Variable> needed(List<Constraint> constraints) {
    Set<Variable> needed = new LinkedHashSet<>();
    projection.columns().forEach(column -> needed.addAll(Terms.reads(column.term())));
    projection.order().forEach(key -> needed.addAll(Terms.reads(key.term())));
    projection
        .totals()
        .forEach(total -> needed.addAll(Terms.reads(total.aggregation().argument())));
    boolean ignoresRepeats =
        projection.totals().isEmpty()
            ? projection.distinct()
            : projection.totals().stream().allMatch(total -> total.aggregation().ignoresRepeats());
    if (!ignoresRepeats) {
      constraints.stream()
          .filter(constraint -> !PatternCode.isComputed(constraint))
          .flatMap(constraint -> constraint.offers().stream())
          .filter(Variable::isNamed)
          .forEach(needed::add);
    }
    return needed;
  }

  private void assign(boolean aggregated) {
    List<Projection.Column> computed =
        projection.columns().stream()
            .filter(
                column -> column.aggregated() == aggregated && !(column.term() instanceof Term.Ref))
            .toList();
    chain.load(computed.stream().map(Projection.Column::term).toList());
    computed.forEach(column -> chain.define(column.variable(), column.term(), false));
  }

  private void distinctAndOrder() {
    Set<Variable> returned = variables(projection.columns().stream());
    boolean distinct = projection.distinct() && projection.totals().isEmpty();
    boolean sortsByReturned =
        projection.order().stream().allMatch(key -> returned.containsAll(Terms.reads(key.term())));
    if (distinct && sortsByReturned && !returned.containsAll(chain.bound)) {
      chain.keep(returned);
      chain.call("distinct()");
    }
    if (projection.order().isEmpty()) {
      return;
    }
    chain.load(projection.order().stream().map(Projection.SortKey::term).toList());
    CodeBlock order = Spark.listOf(projection.order().stream().map(this::sortKey).toList());
    if (distinct && !sortsByReturned) {
      chain.call("firstOfEach($L,$Wrow -> $L)", Spark.names(workspace.columns(returned)), order);
    }
    chain.call("orderBy(row -> $L)", order);
  }

  private CodeBlock sortKey(Projection.SortKey key) {
    TermCode.requireOrdered(key.term());
    return Code.of(
        "$L.$L($S)",
        chain.value(key.term()),
        key.descending() ? "descending" : "ascending",
        TermPrinter.print(key.term()));
  }

  private void page(String method, @Nullable Term amount) {
    if (amount instanceof Term.Parameter parameter) {
      chain.call("$L($L)", method, workspace.field(parameter));
    } else if (amount != null) {
      chain.call("$L($LL)", method, TermPrinter.print(amount));
    }
  }

  private static Set<Variable> variables(Stream<Projection.Column> columns) {
    return columns
        .map(Projection.Column::variable)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
