package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Types the expressions of one place. Operators, calls, properties and subqueries have checkers of
 * their own.
 */
final class ExprChecker implements Expr.Visitor<Term> {
  final Context context;
  final NameResolver names;

  ExprChecker(Context context, NameResolver names) {
    this.context = context;
    this.names = names;
  }

  /** A term that is not a group, in which a node's record is its key. */
  Term value(Expr expr) {
    return asValue(whole(expr));
  }

  /** A term that is not a group, in which a record keeps its components. */
  Term whole(Expr expr) {
    Term term = valueOrGroup(expr);
    if (term.type().isGroup()) {
      String name = TermPrinter.print(term);
      throw new Rejection(
          expr.span(),
          "'" + name + "' is " + term.type().describe() + ", but is used here as one",
          "aggregate it, as in count(" + name + ") or collect(" + name + ".p), or UNWIND it");
    }
    return term;
  }

  Term valueOrGroup(Expr expr) {
    return expr.accept(this);
  }

  /** A term that is true or false. A value holds if it is true. */
  Term condition(Expr expr) {
    Term term = value(expr);
    if (term.type().isOne(Kind.BOOLEAN)) {
      return term;
    }
    require(term, expr, "a condition", Kind.BOOLEAN);
    return Terms.equal(term, Terms.TRUE);
  }

  /** A term that a property or a key could hold. */
  Term plain(Expr expr) {
    return requirePlain(value(expr), expr);
  }

  static Term requirePlain(Term term, Expr expr) {
    if (term.type().isStructure()) {
      throw new Rejection(
          expr.span(),
          TermPrinter.print(term)
              + " is "
              + term.type().describe()
              + ", but a plain value is needed");
    }
    return term;
  }

  /** A term that may be a number. A node is its key. */
  Term number(Expr expr) {
    return requireNumber(value(expr), expr);
  }

  static Term requireNumber(Term term, Expr expr) {
    return require(term, expr, "a number", Kind.WHOLE, Kind.NUMBER, Kind.NODE);
  }

  /** {@code a = b}; with the literal EMPTY on one side, whether the other is missing. */
  Term equality(Term a, Term b, Span span) {
    Term empty = Terms.literal(null);
    if (a.equals(empty) || b.equals(empty)) {
      return Terms.call(Operator.IS_EMPTY, Type.BOOLEAN, a.equals(empty) ? b : a);
    }
    context.schema.requireComparable(a, b, span);
    return Terms.equal(a, b);
  }

  @Override
  public Term visit(Expr.Literal literal) {
    return Terms.literal(literal.value());
  }

  @Override
  public Term visit(Expr.Parameter parameter) {
    return context.parameter(parameter.name(), parameter.span());
  }

  @Override
  public Term visit(Expr.Bare bare) {
    return names.bare(bare.name());
  }

  @Override
  public Term visit(Expr.PathVariable variable) {
    return names.pathVariable(variable.name(), variable.span());
  }

  @Override
  public Term visit(Expr.Property property) {
    return PropertyChecker.check(context, owner(property.owner()), property);
  }

  @Override
  public Term visit(Expr.Operation operation) {
    return new OperatorChecker(this, operation).check();
  }

  @Override
  public Term visit(Expr.Call call) {
    Optional<Aggregation.Fold> fold = AggregateChecker.foldOf(context, call.function());
    return fold.isPresent()
        ? new AggregateChecker(this, fold.get()).check(call)
        : new CallChecker(this, call).check();
  }

  @Override
  public Term visit(Expr.LabelTest test) {
    Term owner = owner(test.owner());
    if (owner.type().is(Kind.EDGE)) {
      return Terms.hasEdgeLabel(
          owner, context.schema.edgeLabels(List.of(test.label()), false).names());
    }
    if (!owner.type().is(Kind.NODE)) {
      throw new Rejection(
          test.span(),
          TermPrinter.print(owner) + " is " + owner.type().describe() + ", which has no labels");
    }
    String label = context.schema.nodeLabel(test.label());
    return owner.type().isHeldAsId()
        ? Terms.hasLabel(owner, label)
        : Terms.equal(
            Terms.call(Operator.LABELS, Type.of(Kind.STRING, Arity.MANY), owner),
            Terms.literal(label));
  }

  @Override
  public Term visit(Expr.Case choice) {
    Term subject = choice.subject() == null ? null : value(choice.subject());
    List<Term> conditions = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    for (Expr.When branch : choice.branches()) {
      conditions.add(
          subject == null
              ? condition(branch.when())
              : equality(subject, value(branch.when()), branch.when().span()));
      values.add(value(branch.then()));
    }
    Term rest = choice.otherwise() == null ? Terms.literal(null) : value(choice.otherwise());
    for (int i = values.size() - 1; i >= 0; i--) {
      rest =
          Terms.call(
              Operator.CASE,
              common(List.of(values.get(i), rest), choice.span()),
              conditions.get(i),
              values.get(i),
              rest);
    }
    return rest;
  }

  @Override
  public Term visit(Expr.Subquery subquery) {
    return new SubqueryChecker(this, subquery).check();
  }

  @Override
  public Term visit(Expr.Along along) {
    Aggregation.Fold fold =
        AggregateChecker.foldOf(context, along.function())
            .filter(each -> each != Aggregation.Fold.COLLECT)
            .orElseThrow(
                () ->
                    new Rejection(
                        along.function().span(),
                        "only count, sum, product, min, max and avg run ALONG a path",
                        "to list a property, write edges(p).name"));
    return new AggregateChecker(this, fold).check(along);
  }

  /** A term in which a node's record is its key. */
  static Term asValue(Term term) {
    return term.type().is(Kind.KEYED_RECORD)
        ? Terms.call(Operator.RECORD_KEY, Type.of(Kind.ANY, term.type().arity()), term)
        : term;
  }

  /** A term as aggregates and {@code size} see it: a {@code List} parameter is a set to them. */
  static Term asCounted(Term term) {
    return term.type().arity() == Arity.PASSED_LIST
        ? Terms.call(Operator.DISTINCT, term.type().with(Arity.MANY), term)
        : term;
  }

  /** The term, unless it is known not to be of one of these kinds. */
  static Term require(Term term, Expr expr, String wanted, Kind... kinds) {
    boolean open =
        term.type().is(Kind.ANY) || (term.type().is(Kind.OTHER) && term.type().names().isEmpty());
    if (!term.type().is(kinds) && !open && !term.type().is(Kind.NOTHING)) {
      throw new Rejection(
          expr.span(),
          TermPrinter.print(term)
              + " is "
              + term.type().describe()
              + ", but "
              + wanted
              + " is needed");
    }
    return term;
  }

  /** The type that holds the values of all these terms. */
  static Type common(List<Term> terms, Span span) {
    Type type = terms.isEmpty() ? Terms.literal(null).type() : terms.get(0).type();
    for (Term term : terms) {
      Type wider = JavaTypes.union(type, term.type());
      if (wider == null) {
        throw new Rejection(
            span, "this mixes " + type.describe() + " with " + term.type().describe());
      }
      type = wider;
    }
    return type;
  }

  /** In a step's tests, a bare name before a dot can only be a variable. */
  private Term owner(Expr expr) {
    return names.subject() != null && expr instanceof Expr.Bare bare
        ? names.pathVariable(bare.name(), bare.span())
        : whole(expr);
  }
}
