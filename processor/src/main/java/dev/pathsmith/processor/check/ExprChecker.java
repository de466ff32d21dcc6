package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Expr.Symbol;
import dev.pathsmith.processor.syntax.Name;
import java.util.Arrays;
import java.util.List;

/** Types the expressions of one site. Functions are left to {@link CallChecker}. */
final class ExprChecker {
  final Context context;
  final Site site;

  ExprChecker(Context context, Site site) {
    this.context = context;
    this.site = site;
  }

  /** A term that is not a group. */
  Term value(Expr expr) {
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
    if (expr instanceof Expr.Literal literal) {
      return Terms.literal(literal.value());
    }
    if (expr instanceof Expr.Parameter parameter) {
      return context.parameter(parameter.name(), parameter.span());
    }
    if (expr instanceof Expr.Bare bare) {
      return site.bare(bare.name());
    }
    if (expr instanceof Expr.PathVariable variable) {
      return site.pathVariable(variable.name(), variable.span());
    }
    if (expr instanceof Expr.Property property) {
      return property(property);
    }
    if (expr instanceof Expr.Call call) {
      return new CallChecker(this, call).check();
    }
    return operation((Expr.Operation) expr);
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

  /** {@code a = b}; with the literal EMPTY on one side, whether the other is missing. */
  Term equality(Term a, Term b, Span span) {
    Term empty = Terms.literal(null);
    if (a.equals(empty) || b.equals(empty)) {
      return Terms.call(Operator.IS_EMPTY, Type.BOOLEAN, a.equals(empty) ? b : a);
    }
    context.schema.requireComparable(a, b, span);
    return Terms.equal(a, b);
  }

  Term property(Term owner, Name name) {
    return new Term.Property(owner, name.text(), context.schema.property(owner.type(), name));
  }

  /** Rejects a term that is known not to be of one of these kinds. */
  static void require(Term term, Expr expr, String wanted, Kind... kinds) {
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

  private Term property(Expr.Property property) {
    Term owner =
        site.isStepTest() && property.owner() instanceof Expr.Bare bare
            ? site.pathVariable(bare.name(), bare.span())
            : value(property.owner());
    if (!owner.type().is(Kind.NODE, Kind.EDGE)) {
      throw new Rejection(
          property.span(),
          TermPrinter.print(owner) + " is " + owner.type().describe() + ", which has no properties",
          owner.type().is(Kind.PATH) ? "use length, cost, nodes or edges" : "");
    }
    return property(owner, property.name());
  }

  private Term operation(Expr.Operation operation) {
    List<Expr> operands = operation.operands();
    return switch (operation.symbol()) {
      case OR -> Terms.or(operands.stream().map(this::condition).toList());
      case AND -> Terms.and(operands.stream().map(this::condition).toList());
      case NOT -> Terms.not(condition(operands.get(0)));
      case IS_EMPTY -> Terms.call(Operator.IS_EMPTY, Type.BOOLEAN, value(operands.get(0)));
      case LIST -> {
        List<Term> items = operands.stream().map(this::value).toList();
        yield new Term.Call(Operator.LIST, items, common(items, operation.span()).with(Arity.MANY));
      }
      case CONCAT -> {
        Type text = Type.of(Kind.STRING, Arity.MAYBE);
        yield Terms.call(Operator.CONCAT, text, plain(operands.get(0)), plain(operands.get(1)));
      }
      case NEGATE -> arithmetic(Operator.SUBTRACT, Terms.literal(0L), number(operands.get(0)));
      case ADD -> arithmetic(Operator.ADD, addend(operands.get(0)), addend(operands.get(1)));
      case DIVIDE ->
          arithmetic(
              Operator.DIVIDE,
              asDeclared(number(operands.get(0))),
              asDeclared(number(operands.get(1))));
      case SUBTRACT, MULTIPLY, REMAINDER ->
          arithmetic(
              Operator.valueOf(operation.symbol().name()),
              number(operands.get(0)),
              number(operands.get(1)));
      default -> comparison(operation);
    };
  }

  /** A term that a property or a key could hold. */
  Term plain(Expr expr) {
    Term term = value(expr);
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
    Term term = value(expr);
    require(term, expr, "a number", Kind.WHOLE, Kind.NUMBER, Kind.NODE);
    return term;
  }

  /** A property declared as a double divides as one, even where the graph holds a whole number. */
  private Term asDeclared(Term number) {
    return number instanceof Term.Property property && context.schema.isFloating(property)
        ? arithmetic(Operator.MULTIPLY, number, Terms.literal(1.0))
        : number;
  }

  private Term addend(Expr expr) {
    Term term = value(expr);
    if (term.type().is(Kind.STRING)) {
      throw new Rejection(
          expr.span(),
          TermPrinter.print(term) + " is a string, but a number is needed",
          "strings are joined with ||");
    }
    require(term, expr, "a number", Kind.WHOLE, Kind.NUMBER, Kind.NODE);
    return term;
  }

  static Type numeric(Term... operands) {
    boolean whole = Arrays.stream(operands).allMatch(term -> term.type().isOne(Kind.WHOLE));
    return whole ? Type.WHOLE : Type.of(Kind.NUMBER, Arity.MAYBE);
  }

  private static Term arithmetic(Operator operator, Term a, Term b) {
    return Terms.call(operator, numeric(a, b), a, b);
  }

  private Term comparison(Expr.Operation operation) {
    Symbol symbol = operation.symbol();
    Expr left = operation.operands().get(0);
    Expr right = operation.operands().get(1);
    if (site.isStepTest() && right instanceof Expr.Bare bare && !bare.name().quoted()) {
      String name = bare.name().text();
      throw new Rejection(
          bare.span(),
          "a bare name in a test is a property of the step, which is seldom meant on the right",
          "write $%1$s for a parameter, ?%1$s for a variable, '%1$s' for a string, or `%1$s` for the property"
              .replace("%1$s", name));
    }
    if (symbol == Symbol.EQUAL) {
      return equality(value(left), value(right), operation.span());
    }
    Operator operator = symbol == Symbol.IN ? Operator.EQUAL : Operator.valueOf(symbol.name());
    boolean onSets = symbol == Symbol.IN || symbol == Symbol.ALL_IN;
    Term a = onSets ? value(left) : plain(left);
    Term b = onSets ? value(right) : plain(right);
    if (symbol == Symbol.CONTAINS && isDeclaredSet(a)) {
      throw new Rejection(
          operation.span(),
          "CONTAINS looks for a substring, but " + TermPrinter.print(a) + " is a Set",
          "for membership write " + TermPrinter.print(b) + " IN " + TermPrinter.print(a));
    }
    if (!onSets && !operator.isOrdering()) {
      require(a, left, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
      require(b, right, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
    }
    context.schema.requireComparable(a, b, operation.span());
    return Terms.call(operator, Type.BOOLEAN, a, b);
  }

  private boolean isDeclaredSet(Term term) {
    return term instanceof Term.Property property
        && context.schema.records(property.owner().type()).stream()
            .flatMap(record -> record.components().stream())
            .anyMatch(c -> c.name().equals(property.name()) && c.type().isCollection());
  }
}
