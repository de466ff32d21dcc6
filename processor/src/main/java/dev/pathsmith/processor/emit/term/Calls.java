package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type.Kind;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Writes arithmetic and functions. */
final class Calls {
  private final TermWriter terms;
  private final Variables variables;

  Calls(TermWriter terms) {
    this.terms = terms;
    this.variables = terms.variables;
  }

  Java write(Term.Call call) {
    String name = call.operator().name().toLowerCase(Locale.ROOT);
    CodeBlock where = TermWriter.where(call);
    return switch (call.operator()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, ABS ->
          Java.primary("#Arithmetic.$L($L, $L)", name, all(call), where);
      case CONCAT, LOWER, UPPER -> Java.primary("#Text.$L($L, $L)", name, all(call), where);
      case COMMON -> Java.primary("#Functions.common($L)", all(call));
      case LIST -> list(call);
      case COALESCE -> coalesce(call.arguments());
      case SUBGRAPH ->
          Java.primary(
              "new #Construction(budget).subgraph(graph$L$L)",
              call.arguments().isEmpty() ? "" : ", ",
              all(call));
      case EXISTING -> Java.primary("#Functions.existing(graph, $L)", all(call));
      case KEY -> Java.primary("$L", all(call));
      case SIZE -> Java.primary("(long) #Values.size($L)", all(call));
      case SOURCE -> Java.primary("graph.from($L)", terms.raw(call.argument(0)));
      case TARGET -> Java.primary("graph.to($L)", terms.raw(call.argument(0)));
      case OTHER_END -> {
        CodeBlock edge = terms.raw(call.argument(0));
        yield Java.primary(
            "(graph.from($L) ^ graph.to($L) ^ $L)", edge, edge, terms.raw(call.argument(1)));
      }
      default -> ofElement(call, where);
    };
  }

  private Java ofElement(Term.Call call, CodeBlock where) {
    Term owner = call.argument(0);
    if (call.operator() == Operator.LENGTH
        && owner instanceof Term.Ref ref
        && ref.type().isOne(Kind.PATH)) {
      return Java.primary("$L", variables.length(ref.variable()));
    }
    return terms.onEach(
        owner,
        one ->
            switch (call.operator()) {
              case LABELS ->
                  Code.of("#Many.of($L.labels($L))", variables.graphOf(Kind.NODE, one), one);
              case LABEL -> Code.of("$L.label($L)", variables.graphOf(Kind.EDGE, one), one);
              case LENGTH -> Code.of("(long) $L.length()", one);
              case NODES -> Code.of("$L.nodes($L)", one, variables.boxer(Kind.NODE));
              case EDGES -> Code.of("$L.edges()", one);
              case COST ->
                  Code.of(
                      "$L.cost(budget, $L, $L)",
                      one,
                      terms.bindings.column(false, Terms.text(call.argument(1))),
                      where);
              default -> throw new IllegalArgumentException(call.operator().name());
            });
  }

  private Java list(Term.Call call) {
    CodeBlock list = Code.of("#Many.list($L)", all(call));
    boolean constant =
        Terms.within(call)
            .allMatch(
                t ->
                    t instanceof Term.Literal
                        || (t instanceof Term.Call c && c.operator() == Operator.LIST));
    if (!constant) {
      return new Java(list, Java.PRIMARY);
    }
    Members members = terms.members;
    Supplier<CodeBlock> made =
        () ->
            Code.size(list) < 60
                ? list
                : Code.of(
                    "$L()",
                    members.method(
                        "make list", Code.type("Object"), Code.statement("return $L", list)));
    return Java.primary(
        "$L", members.once(call, () -> members.scratch(Code.type("Object"), "list", made.get())));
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

  private CodeBlock all(Term.Call call) {
    return Code.list(call.arguments().stream().map(terms::boxed).toList());
  }
}
