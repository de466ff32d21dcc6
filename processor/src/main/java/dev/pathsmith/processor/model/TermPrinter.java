package dev.pathsmith.processor.model;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.processor.syntax.Decimals;
import dev.pathsmith.processor.syntax.Name;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Prints a term as a query would write it, for messages, comments and plans. */
public final class TermPrinter implements Term.Visitor<String> {
  /** The hint of a variable that stands for the edge or node under test, and is not written. */
  public static final String SUBJECT = "";

  private static final int MOST_PLAIN_DIGITS = 15;

  /** How tightly the place binds that the term stands in. */
  private final int context;

  private TermPrinter(int context) {
    this.context = context;
  }

  /** The text of a term. */
  public static String print(Term term) {
    return print(term, 0);
  }

  /** The texts of terms, with commas between them. */
  public static String print(List<Term> terms) {
    return all(terms, ", ", 0);
  }

  @Override
  public String visit(Term.Literal literal) {
    Object value = literal.value();
    if (value instanceof String text) {
      return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
    if (!(value instanceof Double fraction)) {
      return value == null ? "EMPTY" : value.toString();
    }
    BigDecimal decimal = Decimals.shortest(fraction);
    String text =
        Math.abs(decimal.scale()) > MOST_PLAIN_DIGITS
            ? decimal.toString()
            : decimal.toPlainString();
    return text.matches("-?\\d+") ? text + ".0" : text;
  }

  @Override
  public String visit(Term.Parameter parameter) {
    return "$" + parameter.name();
  }

  @Override
  public String visit(Term.Ref ref) {
    return !isSubject(ref)
        ? ref.variable().name()
        : ref.type().isOne(Type.Kind.EDGE) ? "edge" : "node";
  }

  @Override
  public String visit(Term.Property property) {
    return Terms.isRef(property.owner(), Subject.PREVIOUS)
            || Terms.isRef(property.owner(), Subject.ARRIVAL)
        ? "previous(" + Name.spell(property.name()) + ")"
        : member(property.owner(), property.name());
  }

  @Override
  public String visit(Term.Component component) {
    return member(component.owner(), component.name());
  }

  @Override
  public String visit(Term.Call call) {
    if (!Previous.unguarded(call, Subject.PREVIOUS).equals(call)
        || !Previous.unguarded(call, Subject.ARRIVAL).equals(call)) {
      return print(call.argument(1), context);
    }
    return call.operator().precedence() < context ? "(" + call(call) + ")" : call(call);
  }

  @Override
  public String visit(Term.Apply apply) {
    return apply.function().spelling() + "(" + print(apply.arguments()) + ")";
  }

  @Override
  public String visit(Term.Invoke invoke) {
    return invoke.function().name() + "(" + print(invoke.arguments()) + ")";
  }

  @Override
  public String visit(Term.OverGroup over) {
    return over.aggregation().toString();
  }

  @Override
  public String visit(Term.Along along) {
    String path =
        along.member().type().is(Type.Kind.NODE)
            ? "nodes(" + print(along.path()) + ")"
            : print(along.path());
    return along.aggregation().fold().name().toLowerCase(Locale.ROOT)
        + "("
        + print(along.aggregation().argument())
        + " ALONG "
        + path
        + ")";
  }

  @Override
  public String visit(Term.Subquery subquery) {
    return subquery.asks() + " { ... }";
  }

  @Override
  public String visit(Term.Holds holds) {
    return print(holds.from()) + " -[" + holds.rule() + "]-> " + print(holds.to());
  }

  private static String print(Term term, int context) {
    return term.accept(new TermPrinter(context));
  }

  private static boolean isSubject(Term term) {
    return term instanceof Term.Ref ref && ref.variable().name().equals(SUBJECT);
  }

  private static String member(Term owner, String name) {
    return (isSubject(owner) ? "" : print(owner, Operator.TIGHTEST) + ".") + Name.spell(name);
  }

  private static String call(Term.Call call) {
    Operator operator = call.operator();
    int precedence = operator.precedence();
    return switch (operator) {
      case NOT ->
          call.argument(0) instanceof Term.Call inner && inner.operator() == Operator.EQUAL
              ? equality(inner, " <> ", " NOT IN ")
              : "NOT " + print(call.argument(0), precedence);
      case EQUAL -> equality(call, " = ", " IN ");
      case IS_EMPTY -> print(call.argument(0), precedence + 1) + " IS EMPTY";
      case LIST -> "[" + print(call.arguments()) + "]";
      case HAS_LABEL -> print(call.argument(0)) + ":" + Name.spell(Terms.text(call.argument(1)));
      case WEIGHED -> all(call.arguments(), " * ", Operator.TIGHTEST);
      case BOUNDED, SECONDS, DURATION, EXISTING, OLD_EDGE, DISTINCT, RECORD_KEY ->
          print(call.argument(0));
      case AMONG_TOP -> print(call.argument(0)) + " to be among the top rows so far";
      case CASE ->
          "CASE WHEN "
              + print(call.argument(0))
              + " THEN "
              + print(call.argument(1))
              + " ELSE "
              + print(call.argument(2))
              + " END";
      case AND, OR -> all(call.arguments(), " " + operator.spelling() + " ", precedence + 1);
      default ->
          precedence == Operator.TIGHTEST
              ? operator.spelling() + "(" + print(call.arguments()) + ")"
              : print(call.argument(0), precedence)
                  + (" " + operator.spelling() + " ")
                  + print(call.argument(1), precedence + 1);
    };
  }

  private static String equality(Term.Call call, String single, String list) {
    boolean toList =
        call.argument(1) instanceof Term.Call right && right.operator() == Operator.LIST;
    return all(call.arguments(), toList ? list : single, Operator.EQUAL.precedence() + 1);
  }

  private static String all(List<Term> terms, String separator, int context) {
    return terms.stream().map(term -> print(term, context)).collect(joining(separator));
  }
}
