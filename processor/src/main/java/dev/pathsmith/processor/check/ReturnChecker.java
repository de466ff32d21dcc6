package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.QueryTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a RETURN. */
final class ReturnChecker {
  private final Context context;
  private final Scope scope;
  private final Totals totals;
  private final List<Projection.Column> columns = new ArrayList<>();

  ReturnChecker(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
    this.totals = new Totals(context, scope, false);
  }

  Projection check(QueryTree.Return returned, boolean asSet) {
    returned.items().forEach(this::column);
    boolean merges = !totals.collected().isEmpty();
    for (Projection.Column column : columns) {
      if (column.aggregated()) {
        requireGrouped(column.term(), column.span());
      }
    }
    List<Projection.SortKey> order =
        returned.order().stream().map(key -> sortKey(key, merges)).toList();
    return new Projection(
        List.copyOf(columns),
        totals.collected(),
        returned.distinct() || asSet,
        order,
        amount(returned.offset()),
        amount(returned.limit()));
  }

  private void column(QueryTree.Item item) {
    Expr expr = item.value();
    Term term = new ExprChecker(context, totals).valueOrGroup(expr);
    String name = TermPrinter.print(term);
    if (item.alias() != null) {
      name = item.alias().text();
    } else if (expr instanceof Expr.Bare bare) {
      name = bare.name().text();
    } else if (expr instanceof Expr.Property property) {
      name = property.name().text();
    }
    for (Projection.Column other : columns) {
      if (other.name().equals(name)) {
        throw new Rejection(
            expr.span(), "two columns are named '" + name + "'", "rename one with AS");
      }
    }
    Variable variable =
        term instanceof Term.Ref ref ? ref.variable() : Variable.hidden(name, term.type());
    boolean aggregated = Terms.reads(term).stream().anyMatch(totals::isTotal);
    columns.add(new Projection.Column(name, variable, term, aggregated, expr.span()));
  }

  private Projection.SortKey sortKey(QueryTree.SortKey key, boolean merges) {
    Site site =
        new Site() {
          @Override
          public Term bare(Name name) {
            return columns.stream()
                .filter(column -> column.name().equals(name.text()))
                .map(Projection.Column::value)
                .findFirst()
                .orElseGet(() -> scope.get(name));
          }

          @Override
          public Collection<Term.Ref> visible() {
            return totals.visible();
          }

          @Override
          public Term total(Aggregation aggregation, List<Term> by, Span span) {
            boolean onRows =
                scope.all().values().stream()
                    .map(Term.Ref::variable)
                    .toList()
                    .containsAll(Terms.reads(aggregation.argument()));
            if (!merges || !onRows) {
              throw new Rejection(
                  span,
                  "ORDER BY cannot merge rows itself",
                  "return " + aggregation + " as a column, and sort by that");
            }
            return totals.total(aggregation, by, span);
          }
        };
    Term term = asColumns(new ExprChecker(context, site).plain(key.value()));
    if (merges) {
      requireGrouped(term, key.value().span());
    }
    return new Projection.SortKey(term, key.descending());
  }

  /** A term, with each part that is also a column read from that column. */
  private Term asColumns(Term term) {
    for (Projection.Column column : columns) {
      if (column.term().equals(term)) {
        return column.value();
      }
    }
    return term instanceof Term.Call call
        ? new Term.Call(
            call.operator(), call.arguments().stream().map(this::asColumns).toList(), call.type())
        : term;
  }

  private void requireGrouped(Term term, Span span) {
    for (Variable variable : Terms.reads(term)) {
      if (!totals.isTotal(variable)
          && columns.stream().noneMatch(c -> c.variable().equals(variable))) {
        throw new Rejection(
            span,
            "'" + variable + "' has no one value in the rows that an aggregate merges",
            "return " + variable + " as a column of its own, or put it inside the aggregate");
      }
    }
  }

  private @Nullable Term amount(@Nullable Expr expr) {
    if (expr == null) {
      return null;
    }
    Term amount = new ExprChecker(context, Site.of(scope)).value(expr);
    ExprChecker.require(amount, expr, "a whole number", Type.Kind.NUMBER, Type.Kind.WHOLE);
    return amount;
  }
}
