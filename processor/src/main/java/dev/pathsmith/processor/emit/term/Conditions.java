package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the operators whose value is true or false. */
final class Conditions {
  private static final Map<Operator, String> METHODS =
      Map.of(
          Operator.LESS, "less",
          Operator.AT_MOST, "atMost",
          Operator.GREATER, "greater",
          Operator.AT_LEAST, "atLeast",
          Operator.STARTS_WITH, "startsWith",
          Operator.ENDS_WITH, "endsWith",
          Operator.CONTAINS, "contains");

  private final TermWriter terms;

  Conditions(TermWriter terms) {
    this.terms = terms;
  }

  static boolean writes(Operator operator) {
    return operator.compareTo(Operator.IS_EMPTY) <= 0 || operator == Operator.HAS_LABEL;
  }

  Java write(Term.Call call) {
    Term a = call.argument(0);
    return switch (call.operator()) {
      case OR -> joined(call, "$W|| ", Java.OR);
      case AND -> joined(call, "$W&& ", Java.AND);
      case NOT ->
          a instanceof Term.Call inner && inner.operator() == Operator.EQUAL && arePrimitive(inner)
              ? relation(inner, "!=")
              : Java.primary("!$L", terms.java(a).within(Java.PRIMARY));
      case HAS_LABEL ->
          Java.primary(
              "$L.has($L)", terms.bindings.label(Terms.text(call.argument(1))), terms.raw(a));
      case IS_EMPTY -> new Java(Code.of("#Values.size($L) == 0", terms.boxed(a)), Java.RELATION);
      case ALL_IN ->
          Java.primary("#Values.allIn($L, $L)", terms.boxed(a), terms.boxed(call.argument(1)));
      case STARTS_WITH, ENDS_WITH, CONTAINS ->
          Java.primary(
              "#Text.$L($L, $L)", method(call), terms.boxed(a), terms.boxed(call.argument(1)));
      default -> comparison(call);
    };
  }

  private Java joined(Term.Call call, String operator, int looseness) {
    List<CodeBlock> operands =
        call.arguments().stream().map(each -> terms.java(each).within(Java.RELATION)).toList();
    return new Java(CodeBlock.join(operands, operator), looseness);
  }

  private Java comparison(Term.Call call) {
    boolean equality = call.operator() == Operator.EQUAL;
    String symbol = equality ? "==" : call.operator().spelling();
    if (arePrimitive(call)) {
      return relation(call, symbol);
    }
    Term a = call.argument(0);
    Term b = call.argument(1);
    CodeBlock general =
        equality
            ? Code.of("#Values.equal($L, $L)", terms.boxed(a), terms.boxed(b))
            : Code.of(
                "#Order.$L($L, $L, $L)",
                method(call),
                terms.boxed(a),
                terms.boxed(b),
                TermWriter.where(call));
    if (a instanceof Term.Property property
        && property.owner().type().isId()
        && b.type().isOne(Kind.WHOLE)
        && !(b instanceof Term.Call)) {
      String column = terms.bindings.column(property);
      CodeBlock id = terms.raw(property.owner());
      return new Java(
          Code.of(
              "$L.isLong($L)$W? $L.longAt($L) $L $L$W: $L",
              column,
              id,
              column,
              id,
              symbol,
              terms.raw(b),
              general),
          Java.TERNARY);
    }
    return new Java(general, Java.PRIMARY);
  }

  private Java relation(Term.Call call, String symbol) {
    return new Java(
        Code.of("$L $L $L", terms.raw(call.argument(0)), symbol, terms.raw(call.argument(1))),
        Java.RELATION);
  }

  /** Whether Java's own operator gives the language's answer. */
  private static boolean arePrimitive(Term.Call call) {
    Type a = call.argument(0).type();
    return call.argument(1).type().isOne(a.kind())
        && (a.isOne(Kind.WHOLE) || (a.isId() && call.operator() == Operator.EQUAL));
  }

  private static String method(Term.Call call) {
    return Objects.requireNonNull(METHODS.get(call.operator()));
  }
}
