package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Writes operators and built-in functions. Those that are true or false are left to {@link
 * Conditions}.
 */
public final class Calls {
  private static final int MAX_OPERANDS = 6;
  private static final int MAX_LITERALS = 30;

  private final TermWriter terms;
  private final Variables variables;
  private final Conditions conditions;

  /** The key under which {@link Members#once} knows the sorter of a sort. */
  public record SorterOf(long sort) {}

  Calls(TermWriter terms) {
    this.terms = terms;
    this.variables = terms.variables;
    this.conditions = new Conditions(terms);
  }

  Java write(Term.Apply apply) {
    List<Term> arguments = apply.arguments();
    if (arguments.size() > MAX_OPERANDS) {
      return write(
          new Term.Apply(
              apply.function(),
              halves(arguments, half -> new Term.Apply(apply.function(), half, apply.type())),
              apply.type()));
    }
    String template = apply.function().code().memory();
    List<CodeBlock> holes = new ArrayList<>(List.of(all(arguments), TermWriter.where(apply)));
    if (template.contains("%w") && template.indexOf("%w") < template.indexOf("%a")) {
      Collections.reverse(holes);
    }
    return Java.primary(template.replaceAll("%[aw]", "\\$L"), holes.toArray());
  }

  Java write(Term.Call written) {
    Term.Call call = regrouped(written);
    List<Term> arguments = call.arguments();
    return switch (call.operator()) {
      case OR -> conditions.joined(call, "$W|| ", Java.OR);
      case AND -> conditions.joined(call, "$W&& ", Java.AND);
      case NOT -> conditions.not(call.argument(0));
      case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> conditions.comparison(call);
      case IS_EMPTY -> conditions.isEmpty(call.argument(0));
      case HAS_LABEL -> conditions.hasLabel(call.argument(0), Terms.text(call.argument(1)));
      case AMONG_TOP ->
          Java.primary(
              "$L.mayKeep($L)",
              terms.members.nameOf(new SorterOf(Long.parseLong(Terms.text(call.argument(1))))),
              call.argument(0).type().isOne(Type.Kind.WHOLE)
                  ? terms.raw(call.argument(0))
                  : terms.cellOrBoxed(call.argument(0)));
      case ALL_IN -> Java.primary("#Values.allIn($L)", all(arguments));
      case STARTS_WITH -> Java.primary("#Text.startsWith($L)", all(arguments));
      case ENDS_WITH -> Java.primary("#Text.endsWith($L)", all(arguments));
      case CONTAINS -> Java.primary("#Text.contains($L)", all(arguments));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          Java.primary(
              "#Arithmetic.$L($L, $L)",
              call.operator().name().toLowerCase(Locale.ROOT),
              all(arguments),
              TermWriter.where(call));
      case CONCAT -> Java.primary("#Text.concat($L, $L)", all(arguments), TermWriter.where(call));
      case WEIGHED ->
          Java.primary("#Unbounded.weigh($L, $L)", all(arguments), TermWriter.where(call));
      case BOUNDED ->
          Java.primary(
              "$L",
              variables.unbox(
                  call.type(),
                  Code.of("#Unbounded.bounded($L, $L)", all(arguments), TermWriter.where(call))));
      case SECONDS ->
          onEach(call, one -> Code.of("#Durations.toSeconds($L, $L)", one, TermWriter.where(call)));
      case DURATION ->
          onEach(call, one -> Code.of("#Durations.ofSeconds($L, $L)", one, TermWriter.where(call)));
      case COMMON -> Java.primary("#Functions.common($L)", all(arguments));
      case DISTINCT -> Java.primary("#Many.distinct($L)", all(arguments));
      case LIST -> list(call);
      case COALESCE -> coalesce(arguments);
      case CASE ->
          new Java(
              Code.of(
                  "$L$W? $L$W: $L",
                  terms.raw(call.argument(0)),
                  terms.as(call.type(), call.argument(1)),
                  terms.as(call.type(), call.argument(2))),
              Java.TERNARY);
      case SUBGRAPH ->
          Java.primary(
              "new #Construction(budget).subgraph(graph$L$L)",
              arguments.isEmpty() ? "" : ", ",
              all(arguments));
      case EXISTING -> Java.primary("#Functions.existing(graph, $L)", all(arguments));
      case OLD_EDGE -> Java.primary("oldEdge($L)", terms.raw(call.argument(0)));
      case KEY -> Java.primary("$L", all(arguments));
      case RECORD_KEY -> onEach(call, one -> Code.of("((#KeyedRecord) $L).key()", one));
      case SOURCE -> Java.primary("graph.from($L)", terms.raw(call.argument(0)));
      case TARGET -> Java.primary("graph.to($L)", terms.raw(call.argument(0)));
      case OTHER_END -> {
        CodeBlock edge = terms.raw(call.argument(0));
        yield Java.primary(
            "(graph.from($L) ^ graph.to($L) ^ $L)", edge, edge, terms.raw(call.argument(1)));
      }
      case LABELS ->
          onEach(
              call,
              one -> Code.of("#Many.of($L.labels($L))", variables.graphOf(Kind.NODE, one), one));
      case LABEL ->
          onEach(call, one -> Code.of("$L.label($L)", variables.graphOf(Kind.EDGE, one), one));
      case LENGTH ->
          call.argument(0) instanceof Term.Ref ref && ref.type().isOne(Kind.PATH)
              ? Java.primary("$L", variables.length(ref.variable()))
              : onEach(call, one -> Code.of("(long) $L.length()", one));
      case COST ->
          call.argument(0) instanceof Term.Ref ref && ref.type().isOne(Kind.PATH)
              ? Java.primary("$L.value()", variables.cost(ref.variable()))
              : onEach(call, one -> Code.of("$L.cost().value()", one));
      case NODES -> onEach(call, one -> Code.of("$L.nodes($L)", one, variables.boxer(Kind.NODE)));
      case EDGES -> onEach(call, one -> Code.of("$L.edges()", one));
    };
  }

  private Java onEach(Term.Call call, UnaryOperator<CodeBlock> function) {
    return terms.onEach(call, call.argument(0), function);
  }

  private Java list(Term.Call call) {
    CodeBlock list = Code.of("#Many.list($L)", all(call.arguments()));
    boolean constant =
        Terms.within(call)
            .allMatch(
                t ->
                    t instanceof Term.Literal
                        || (t instanceof Term.Call c && c.operator() == Operator.LIST));
    return Java.primary("$L", constant ? terms.members.constant("Object", "list", list) : list);
  }

  private Java coalesce(List<Term> options) {
    CodeBlock rest = terms.boxed(options.get(options.size() - 1));
    for (int i = options.size() - 2; i >= 0; i--) {
      rest = Code.of("#Functions.coalesce($L, () -> $L)", terms.boxed(options.get(i)), rest);
    }
    return options.size() == 1
        ? Java.primary("#Values.of($L)", rest)
        : new Java(rest, Java.PRIMARY);
  }

  private CodeBlock all(List<Term> arguments) {
    return Code.list(arguments.stream().map(terms::boxed).toList());
  }

  /** Splits a long list of operands in two, so that each half can move to a method. */
  private static Term.Call regrouped(Term.Call call) {
    List<Term> all = call.arguments();
    boolean literals = all.stream().allMatch(Term.Literal.class::isInstance);
    return all.size() <= (literals ? MAX_LITERALS : MAX_OPERANDS)
            || call.operator() == Operator.SUBGRAPH
        ? call
        : new Term.Call(
            call.operator(),
            halves(all, half -> new Term.Call(call.operator(), half, call.type())),
            call.type());
  }

  private static List<Term> halves(List<Term> all, Function<List<Term>, Term> join) {
    return List.of(
        join.apply(all.subList(0, all.size() / 2)),
        join.apply(all.subList(all.size() / 2, all.size())));
  }
}
