package dev.pathsmith.processor.model;

import dev.pathsmith.processor.syntax.Name;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a term as a query would write it, for messages, comments and plans. */
public final class TermPrinter {
  /** The hint of a variable that stands for the edge or node under test, and is not written. */
  public static final String SUBJECT = "";

  private TermPrinter() {}

  /** The text of a term. */
  public static String print(Term term) {
    return print(term, 0);
  }

  private static String print(Term term, int context) {
    if (term instanceof Term.Literal literal) {
      return literal.value() instanceof String text
          ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
          : number(literal.value());
    }
    if (term instanceof Term.Parameter parameter) {
      return "$" + parameter.name();
    }
    if (term instanceof Term.Ref ref) {
      String name = ref.variable().name();
      return !name.equals(SUBJECT) ? name : ref.type().isOne(Type.Kind.EDGE) ? "edge" : "node";
    }
    if (term instanceof Term.Property property) {
      boolean bare =
          property.owner() instanceof Term.Ref ref && ref.variable().name().equals(SUBJECT);
      return (bare ? "" : print(property.owner(), Operator.TIGHTEST) + ".")
          + Name.spell(property.name());
    }
    if (term instanceof Term.OverGroup over) {
      return over.aggregation().toString();
    }
    Term.Call call = (Term.Call) term;
    return call.operator().precedence() < context ? "(" + call(call) + ")" : call(call);
  }

  private static String number(@Nullable Object value) {
    if (!(value instanceof Double fraction)) {
      return value == null ? "EMPTY" : value.toString();
    }
    // Double.toString differs between JDKs, and generated code must not.
    BigDecimal exact = new BigDecimal(fraction);
    BigDecimal rounded = exact.round(new MathContext(1));
    for (int digits = 2; rounded.doubleValue() != fraction; digits++) {
      rounded = exact.round(new MathContext(digits));
    }
    String text = Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    return text.matches("-?\\d+") ? text + ".0" : text;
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
      case LIST -> "[" + all(call.arguments(), ", ", 0) + "]";
      case HAS_LABEL -> print(call.argument(0)) + ":" + Name.spell(Terms.text(call.argument(1)));
      case COST -> "cost(" + print(call.argument(0)) + ")";
      case EXISTING -> print(call.argument(0));
      case AND, OR -> all(call.arguments(), " " + operator.spelling() + " ", precedence + 1);
      default ->
          precedence == Operator.TIGHTEST
              ? operator.spelling() + "(" + all(call.arguments(), ", ", 0) + ")"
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
    return terms.stream().map(term -> print(term, context)).collect(Collectors.joining(separator));
  }
}
