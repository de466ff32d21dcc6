package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Expr.Symbol;
import java.util.Arrays;
import java.util.List;

/** Types one operator and its operands. */
final class OperatorChecker {
  private final ExprChecker exprs;
  private final SchemaRules schema;
  private final Expr.Operation operation;

  OperatorChecker(ExprChecker exprs, Expr.Operation operation) {
    this.exprs = exprs;
    this.schema = exprs.context.schema;
    this.operation = operation;
  }

  Term check() {
    List<Expr> operands = operation.operands();
    return switch (operation.symbol()) {
      case OR -> Terms.or(operands.stream().map(exprs::condition).toList());
      case AND -> Terms.and(operands.stream().map(exprs::condition).toList());
      case NOT -> {
        Term denied = exprs.condition(operands.get(0));
        exprs.context.traps.denied(operands.get(0), denied);
        yield Terms.not(denied);
      }
      case IS_EMPTY -> Terms.call(Operator.IS_EMPTY, Type.BOOLEAN, exprs.value(operands.get(0)));
      case LIST -> {
        List<Term> items = operands.stream().map(exprs::value).toList();
        yield new Term.Call(
            Operator.LIST, items, ExprChecker.common(items, operation.span()).with(Arity.MANY));
      }
      case CONCAT ->
          Terms.call(
              Operator.CONCAT,
              Type.of(Kind.STRING, Arity.MAYBE),
              joined(operands.get(0)),
              joined(operands.get(1)));
      case NEGATE ->
          arithmetic(Operator.SUBTRACT, Terms.literal(0L), exprs.number(operands.get(0)));
      case ADD, SUBTRACT -> sum(operands.get(0), operands.get(1));
      case DIVIDE ->
          arithmetic(
              Operator.DIVIDE,
              asDeclared(exprs.number(operands.get(0))),
              asDeclared(exprs.number(operands.get(1))));
      case MULTIPLY, REMAINDER ->
          arithmetic(operator(), exprs.number(operands.get(0)), exprs.number(operands.get(1)));
      case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, IN, ALL_IN, STARTS_WITH, ENDS_WITH, CONTAINS ->
          comparison(operands.get(0), operands.get(1));
    };
  }

  static Type numeric(Term... operands) {
    boolean whole = Arrays.stream(operands).allMatch(term -> term.type().isOne(Kind.WHOLE));
    return whole ? Type.WHOLE : Type.of(Kind.NUMBER, Arity.MAYBE);
  }

  private Operator operator() {
    return operation.symbol() == Symbol.IN
        ? Operator.EQUAL
        : Operator.valueOf(operation.symbol().name());
  }

  private Term joined(Expr operand) {
    Term term = exprs.plain(operand);
    exprs.context.traps.calculated(term, operand.span());
    return term;
  }

  private Term sum(Expr left, Expr right) {
    Term a = exprs.value(left);
    Term b = exprs.value(right);
    if (TimeTypes.isOfTime(a.type()) || TimeTypes.isOfTime(b.type())) {
      Type type =
          TimeTypes.result(a.type(), operator() == Operator.ADD, b.type())
              .orElseThrow(
                  () ->
                      new Rejection(
                          operation.span(),
                          "there is no "
                              + operator().spelling()
                              + " of "
                              + a.type().describe()
                              + " and "
                              + b.type().describe(),
                          "add a Duration to a time or a Period to a date, or subtract two times of one kind"));
      return Terms.call(operator(), type, a, b);
    }
    requireAddend(a, left);
    requireAddend(b, right);
    boolean numbers = a.type().isNumber() || b.type().isNumber();
    return Terms.call(operator(), numbers ? numeric(a, b) : TimeTypes.UNKNOWN, a, b);
  }

  private void requireAddend(Term term, Expr expr) {
    if (term.type().is(Kind.STRING) && (Traps.isList(term) || isDeclaredSet(term))) {
      throw new Rejection(
          expr.span(),
          operator().spelling() + " works on single numbers, and not on lists of strings",
          "to change a property's values write SET x.p "
              + operator().spelling()
              + "= "
              + (Traps.isList(term) ? TermPrinter.print(term) : "[value]"));
    }
    exprs.context.traps.calculated(term, expr.span());
    if (term.type().is(Kind.STRING) && operator() == Operator.ADD) {
      throw new Rejection(
          expr.span(),
          TermPrinter.print(term) + " is a string, but a number is needed",
          "strings are joined with ||");
    }
    ExprChecker.requireNumber(term, expr);
  }

  /** A property declared as a double divides as one, even where the graph holds a whole number. */
  private Term asDeclared(Term number) {
    return number instanceof Term.Property property && schema.isFloating(property)
        ? arithmetic(Operator.MULTIPLY, number, Terms.literal(1.0))
        : number;
  }

  private static Term arithmetic(Operator operator, Term a, Term b) {
    return Terms.call(operator, numeric(a, b), a, b);
  }

  private Term comparison(Expr left, Expr right) {
    Symbol symbol = operation.symbol();
    if (exprs.names.subject() != null && right instanceof Expr.Bare bare && !bare.name().quoted()) {
      throw new Rejection(
          bare.span(),
          "a bare name in a test is a property of the step, which is seldom meant on the right",
          "write $%1$s for a parameter, ?%1$s for a variable, '%1$s' for a string, or `%1$s` for the property"
              .replace("%1$s", bare.name().text()));
    }
    if (symbol == Symbol.EQUAL) {
      return exprs.equality(exprs.value(left), exprs.value(right), operation.span());
    }
    boolean onSets = symbol == Symbol.IN || symbol == Symbol.ALL_IN;
    Term a = onSets ? exprs.value(left) : exprs.plain(left);
    Term b = onSets ? exprs.value(right) : exprs.plain(right);
    if (symbol == Symbol.CONTAINS && isDeclaredSet(a)) {
      throw new Rejection(
          operation.span(),
          "CONTAINS looks for a substring, but " + TermPrinter.print(a) + " is a Set",
          "for membership write " + TermPrinter.print(b) + " IN " + TermPrinter.print(a));
    }
    if (!onSets && !operator().isOrdering()) {
      ExprChecker.require(a, left, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
      ExprChecker.require(b, right, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
      schema.requireSameKind(a, b, operation.span());
    } else {
      schema.requireComparable(a, b, operation.span());
    }
    return Terms.call(operator(), Type.BOOLEAN, a, b);
  }

  private boolean isDeclaredSet(Term term) {
    return term instanceof Term.Property property
        && schema.records(property.owner().type()).stream()
            .flatMap(record -> record.components().stream())
            .anyMatch(c -> c.name().equals(property.name()) && c.type().isCollection());
  }
}
