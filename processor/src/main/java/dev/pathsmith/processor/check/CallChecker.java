package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Suggestions;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Aggregation.Fold;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Types one call of a function or an aggregate. */
final class CallChecker {
  private static final List<String> AGGREGATES =
      List.of("count", "sum", "avg", "min", "max", "collect");
  private static final List<String> FUNCTIONS =
      List.of(
          "key",
          "labels",
          "label",
          "length",
          "cost",
          "nodes",
          "edges",
          "size",
          "abs",
          "lower",
          "upper",
          "coalesce",
          "subgraph");
  private static final Map<String, String> FOREIGN =
      Map.of(
          "id",
          "key",
          "elementid",
          "key",
          "type",
          "label",
          "relationships",
          "edges",
          "tolower",
          "lower",
          "toupper",
          "upper",
          "lcase",
          "lower",
          "ucase",
          "upper");

  private final ExprChecker exprs;
  private final Context context;
  private final Expr.Call call;
  private final String name;

  CallChecker(ExprChecker exprs, Expr.Call call) {
    this.exprs = exprs;
    this.context = exprs.context;
    this.call = call;
    this.name = call.function().text().toLowerCase(Locale.ROOT);
  }

  static boolean isAggregate(Expr expr) {
    return expr instanceof Expr.Call call
        && AGGREGATES.contains(call.function().text().toLowerCase(Locale.ROOT));
  }

  /** The bare names in an expression, other than those inside its aggregates. */
  static List<Name> namesOutsideAggregates(Expr expr) {
    if (expr instanceof Expr.Bare bare) {
      return List.of(bare.name());
    }
    List<Expr> inner = List.of();
    if (expr instanceof Expr.Property property) {
      inner = List.of(property.owner());
    } else if (expr instanceof Expr.Operation operation) {
      inner = operation.operands();
    } else if (expr instanceof Expr.Call call && !isAggregate(call)) {
      inner = call.arguments();
    }
    return inner.stream().flatMap(each -> namesOutsideAggregates(each).stream()).toList();
  }

  Term check() {
    if (isAggregate(call)) {
      return aggregate(Fold.valueOf(name.toUpperCase(Locale.ROOT)));
    }
    if (!FUNCTIONS.contains(name)) {
      List<String> known = Stream.concat(FUNCTIONS.stream(), AGGREGATES.stream()).toList();
      throw new Rejection(
          call.function().span(),
          "no function is named '" + call.function().text() + "'",
          Optional.ofNullable(FOREIGN.get(name))
              .or(() -> Suggestions.closest(name, known))
              .map(meant -> "did you mean '" + meant + "'?")
              .orElse("the functions are: " + String.join(", ", known)));
    }
    if (call.distinct() || !call.by().isEmpty() || (call.star() && !name.equals("subgraph"))) {
      throw new Rejection(call.span(), name + " is no aggregate, so it takes no DISTINCT, BY or *");
    }
    Operator operator = Operator.valueOf(name.toUpperCase(Locale.ROOT));
    if (operator == Operator.SUBGRAPH || operator == Operator.COALESCE) {
      if (call.arguments().isEmpty() && !call.star()) {
        throw new Rejection(call.span(), name + " needs at least one argument");
      }
      return operator == Operator.SUBGRAPH ? subgraph() : coalesce();
    }
    return unary(operator, only());
  }

  private Term unary(Operator operator, Expr expr) {
    Term term = operator == Operator.ABS ? exprs.number(expr) : exprs.value(expr);
    Type type = term.type();
    if (operator == Operator.COST) {
      return cost(of(Kind.PATH, term, expr));
    }
    Type result =
        switch (operator) {
          case KEY -> context.schema.key(of(Kind.NODE, term, expr).type());
          case LABELS -> yielding(of(Kind.NODE, term, expr), Kind.STRING).with(Arity.MANY);
          case LABEL -> yielding(of(Kind.EDGE, term, expr), Kind.STRING);
          case LENGTH -> yielding(of(Kind.PATH, term, expr), Kind.WHOLE);
          case NODES -> yielding(of(Kind.PATH, term, expr), Kind.NODE).with(Arity.LIST);
          case EDGES -> yielding(of(Kind.PATH, term, expr), Kind.EDGE).with(Arity.LIST);
          case ABS -> ExprChecker.numeric(term);
          case LOWER, UPPER -> {
            ExprChecker.require(term, expr, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
            yield Type.of(Kind.STRING, type.isSingle() ? Arity.MAYBE : Arity.MANY);
          }
          default -> Type.WHOLE;
        };
    return Terms.call(operator, result, term);
  }

  private static Type yielding(Term argument, Kind kind) {
    return Type.of(kind, argument.type().isSingle() ? argument.type().arity() : Arity.MANY);
  }

  private Term of(Kind kind, Term term, Expr expr) {
    if (!term.type().is(kind)) {
      throw new Rejection(
          expr.span(),
          (name + " takes " + Type.of(kind, Arity.ONE).describe())
              + (", but " + TermPrinter.print(term) + " is " + term.type().describe()),
          name.equals("length") ? "size(x) is the number of values" : "");
    }
    return term;
  }

  private Term cost(Term path) {
    String property = path instanceof Term.Ref ref ? context.costs.get(ref.variable()) : null;
    if (property == null) {
      throw new Rejection(
          call.span(), "only a path chosen by CHEAPEST has a cost", "length(p) counts the edges");
    }
    return Terms.call(
        Operator.COST, Type.of(Kind.NUMBER, Arity.MAYBE), path, Terms.literal(property));
  }

  private Term coalesce() {
    List<Term> options = call.arguments().stream().map(exprs::value).toList();
    Type type = ExprChecker.common(options, call.span());
    return new Term.Call(
        Operator.COALESCE, options, type.isSingle() ? type.with(Arity.MAYBE) : type);
  }

  private Term subgraph() {
    List<Term> parts = new ArrayList<>();
    if (call.star()) {
      exprs.site.visible().stream().filter(CallChecker::isOfGraph).forEach(parts::add);
    }
    for (Expr argument : call.arguments()) {
      Term part = exprs.valueOrGroup(argument);
      if (!isOfGraph(part)) {
        throw new Rejection(
            argument.span(),
            "subgraph takes nodes, edges and paths, but this is " + part.type().describe());
      }
      parts.add(part);
    }
    return new Term.Call(Operator.SUBGRAPH, List.copyOf(parts), Type.of(Kind.GRAPH, Arity.ONE));
  }

  private static boolean isOfGraph(Term term) {
    return term.type().is(Kind.NODE, Kind.EDGE, Kind.PATH);
  }

  private Term aggregate(Fold fold) {
    if (call.star() && (fold != Fold.COUNT || call.distinct())) {
      throw new Rejection(call.span(), "only a plain count takes *", "name what to aggregate");
    }
    List<Term> by = call.by().stream().map(inner(exprs.site::aggregated)::value).toList();
    Expr argument = call.star() ? new Expr.Literal(1L, call.span()) : only();
    List<Term.Ref> groups =
        namesOutsideAggregates(argument).stream()
            .map(exprs.site::aggregated)
            .filter(term -> term.type().isGroup())
            .map(Term.Ref.class::cast)
            .distinct()
            .toList();
    if (groups.isEmpty()) {
      return exprs.site.total(
          aggregation(fold, argument, inner(exprs.site::aggregated)), by, call.span());
    }
    Term.Ref group = groups.get(0);
    if (groups.size() > 1) {
      throw new Rejection(
          call.span(),
          "this aggregate names two groups, '"
              + group.variable()
              + "' and '"
              + groups.get(1).variable()
              + "'",
          "an aggregate runs over the members of one");
    }
    if (!by.isEmpty()) {
      throw new Rejection(
          call.span(), "an aggregate over a group runs within one match, without BY");
    }
    Variable member = member(context, group);
    ExprChecker overMembers =
        inner(
            each ->
                exprs.site.aggregated(each).equals(group)
                    ? member.ref()
                    : exprs.site.aggregated(each));
    return new Term.OverGroup(group.variable(), member, aggregation(fold, argument, overMembers));
  }

  /** A variable for one member of a group. */
  static Variable member(Context context, Term.Ref group) {
    Variable member = Variable.hidden(group.variable().name(), single(group.type()));
    context.costs.computeIfAbsent(member, unused -> context.costs.get(group.variable()));
    return member;
  }

  /** The type of one of several values. Only ids and paths are held unboxed. */
  static Type single(Type several) {
    return several.with(several.is(Kind.NODE, Kind.EDGE, Kind.PATH) ? Arity.ONE : Arity.MAYBE);
  }

  private ExprChecker inner(Function<Name, Term> meaning) {
    return new ExprChecker(context, exprs.site.renaming(meaning));
  }

  private Aggregation aggregation(Fold fold, Expr expr, ExprChecker checker) {
    Term argument =
        switch (fold) {
          case SUM, AVG -> checker.number(expr);
          case MIN, MAX -> checker.plain(expr);
          case COUNT, COLLECT -> checker.value(expr);
        };
    Type type =
        switch (fold) {
          case COUNT -> Type.WHOLE;
          case SUM -> ExprChecker.numeric(argument);
          case AVG -> Type.of(Kind.NUMBER, Arity.MAYBE);
          case MIN, MAX -> argument.type().with(Arity.MAYBE);
          case COLLECT -> argument.type().with(Arity.MANY);
        };
    return new Aggregation(fold, call.distinct(), argument, type);
  }

  private Expr only() {
    if (call.arguments().size() != 1) {
      throw new Rejection(
          call.span(), name + " takes one argument, but has " + call.arguments().size());
    }
    return call.arguments().get(0);
  }
}
