package dev.pathsmith.processor.emit.spark;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Names;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Writes a term as a Spark expression over the rows called {@code row}. */
final class TermCode implements Term.Visitor<CodeBlock> {
  /** Keeps a lambda below the 8,000 bytes that HotSpot compiles. */
  private static final int MAX_TERMS = 500;

  /** The most digits of a decimal in Spark. A longer literal is rounded to a double. */
  private static final int MAX_DIGITS = 38;

  private final Workspace workspace;
  private final Map<Term, String> loaded;

  TermCode(Workspace workspace, Map<Term, String> loaded) {
    this.workspace = workspace;
    this.loaded = loaded;
  }

  CodeBlock value(Term term) {
    if (Terms.within(term).count() > MAX_TERMS) {
      throw Spark.lacks(
          Span.NONE,
          "expressions of more than " + MAX_TERMS + " parts",
          "pass a long list as a Collection");
    }
    if (term.type().is(Type.Kind.PATH)) {
      throw Spark.lacks(Span.NONE, "paths as values: it knows only their length", "use length(p)");
    }
    return term.accept(this);
  }

  /** A value that is never null, although a property that is declared a boolean may be. */
  CodeBlock condition(Term term) {
    boolean neverNull =
        term instanceof Term.Literal
            || (term instanceof Term.Call call && call.operator() != Operator.CASE);
    return value(neverNull ? term : Terms.equal(term, Terms.TRUE));
  }

  /** An aggregate, over rows that may each stand for as many as their weight says. */
  CodeBlock total(Aggregation total, Optional<Term> weight) {
    if (total.fold() == Aggregation.Fold.MIN || total.fold() == Aggregation.Fold.MAX) {
      requireOrdered(total.argument());
    }
    CodeBlock argument = value(total.argument());
    CodeBlock call =
        weight.isPresent() && !total.ignoresRepeats()
            ? Code.of("ofWeighed($L, $L", argument, value(weight.get()))
            : Code.of("$L($L", total.distinct() ? "ofDistinct" : "of", argument);
    return Code.of("$T.$L.$L,$W$S)", Spark.FOLD, total.fold().name(), call, total.toString());
  }

  static void requireOrdered(Term term) {
    if (term.type().is(Type.Kind.ENUM)) {
      throw Spark.lacks(
          Span.NONE,
          "the order of enums: it holds " + TermPrinter.print(term) + " as a name",
          "store a number beside it, and order by that");
    }
  }

  @Override
  public CodeBlock visit(Term.Literal literal) {
    Object value = literal.value();
    if (value == null) {
      return Code.of("$T.MISSING", Spark.VALUE);
    }
    if (value instanceof BigDecimal decimal) {
      long digits =
          Math.max(0L, (long) decimal.precision() - decimal.scale()) + Math.max(0, decimal.scale());
      return Code.of(
          "$T.of(new #BigDecimal($S)$L)",
          Spark.VALUE,
          decimal.toString(),
          digits > MAX_DIGITS ? ".doubleValue()" : "");
    }
    String suffix = value instanceof Long ? "L" : value instanceof Double ? "d" : "";
    return value instanceof String text
        ? Code.of("$T.of($S)", Spark.VALUE, text)
        : Code.of("$T.of($L$L)", Spark.VALUE, TermPrinter.print(literal), suffix);
  }

  @Override
  public CodeBlock visit(Term.Parameter parameter) {
    return Code.of(
        "$T.$L($L)",
        Spark.VALUE,
        parameter.type().isSequence() ? "inOrder" : "of",
        workspace.field(parameter));
  }

  @Override
  public CodeBlock visit(Term.Ref ref) {
    return Spark.get(workspace.column(ref.variable()));
  }

  @Override
  public CodeBlock visit(Term.Property property) {
    return attribute(property);
  }

  @Override
  public CodeBlock visit(Term.Component component) {
    throw Spark.lacks(
        Span.NONE,
        "components of records and rows, as in " + TermPrinter.print(component),
        "pass each as a parameter of its own");
  }

  @Override
  public CodeBlock visit(Term.Apply apply) {
    String code = apply.function().code().spark();
    if (code.isEmpty()) {
      throw lacksFunction(apply.function().spelling());
    }
    if (apply.function() == Builtin.LEAST || apply.function() == Builtin.GREATEST) {
      apply.arguments().forEach(TermCode::requireOrdered);
    }
    int dot = code.indexOf('.');
    return CodeBlock.builder()
        .addNamed(
            "$owner:T"
                + code.substring(dot).replace("%a", "$arguments:L").replace("%w", "$where:L"),
            Map.of(
                "owner",
                Spark.engine(code.substring(0, dot)),
                "arguments",
                Code.list(apply.arguments().stream().map(this::value).toList()),
                "where",
                Code.of("$S", TermPrinter.print(apply))))
        .build();
  }

  @Override
  public CodeBlock visit(Term.Invoke invoke) {
    throw Spark.lacks(
        Span.NONE,
        "@QueryFunction methods, as " + invoke.function().name() + " is",
        "return its arguments, and call it on the Dataset");
  }

  @Override
  public CodeBlock visit(Term.OverGroup over) {
    return Lookups.isSize(over)
        ? Code.of("$T.size($L)", Spark.CALLS, value(over.group().ref()))
        : Spark.get(Objects.requireNonNull(loaded.get(over)));
  }

  @Override
  public CodeBlock visit(Term.Along along) {
    throw Spark.lacks(
        Span.NONE, "aggregates ALONG a path: it knows only its length", "use length(p)");
  }

  @Override
  public CodeBlock visit(Term.Holds holds) {
    throw Spark.lacks(Span.NONE, "rules that are not regular", "run the query in memory");
  }

  @Override
  public CodeBlock visit(Term.Subquery subquery) {
    return Spark.get(Objects.requireNonNull(loaded.get(subquery)));
  }

  @Override
  public CodeBlock visit(Term.Call call) {
    Operator operator = call.operator();
    return switch (operator) {
      case AND, OR, NOT -> apply(Spark.CONDITIONS, call, this::condition, false);
      case EQUAL, ALL_IN, STARTS_WITH, ENDS_WITH, CONTAINS, IS_EMPTY ->
          apply(Spark.CONDITIONS, call, this::value, false);
      case LESS, AT_MOST, GREATER, AT_LEAST -> {
        call.arguments().forEach(TermCode::requireOrdered);
        yield apply(Spark.CONDITIONS, call, this::value, true);
      }
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, CONCAT ->
          apply(Spark.CALLS, call, this::value, true);
      case COMMON -> apply(Spark.CALLS, call, this::value, false);
      case COALESCE -> apply(Spark.CALLS, call, option -> option(option, call), false);
      case CASE ->
          Code.of(
              "$T.choose($L,$W$L,$W$L)",
              Spark.CALLS,
              condition(call.argument(0)),
              option(call.argument(1), call),
              option(call.argument(2), call));
      case LIST -> apply(Spark.VALUE, call, this::value, false);
      case KEY -> value(call.argument(0));
      case DISTINCT -> apply(Spark.CALLS, call, this::value, false);
      case LABEL, LABELS -> attribute(call);
      case HAS_LABEL ->
          Code.of("$T.equal($L, $L)", Spark.CONDITIONS, attribute(call), value(call.argument(1)));
      case LENGTH -> apply(Spark.CALLS, call, this::path, false);
      case NODES,
          EDGES,
          SUBGRAPH,
          COST,
          WEIGHED,
          BOUNDED,
          SECONDS,
          DURATION,
          SOURCE,
          TARGET,
          OTHER_END,
          EXISTING,
          OLD_EDGE,
          RECORD_KEY,
          AMONG_TOP ->
          throw lacksFunction(operator.spelling());
    };
  }

  /** One of the values that a call chooses from. A sequence stays one only if the whole is. */
  private CodeBlock option(Term option, Term.Call choice) {
    return value(
        option.type().isSequence() && !choice.type().isSequence()
            ? Terms.call(Operator.DISTINCT, choice.type(), option)
            : option);
  }

  private CodeBlock path(Term path) {
    return path instanceof Term.Ref ref ? Spark.get(workspace.column(ref.variable())) : value(path);
  }

  private CodeBlock attribute(Term term) {
    Term attribute = Lookups.attribute(term).orElseThrow();
    String column = loaded.get(attribute);
    if (column != null) {
      return Spark.get(column);
    }
    CodeBlock edge = value(Terms.reads(attribute).iterator().next().ref());
    if (attribute instanceof Term.Property property) {
      workspace.edgeProperties.add(property.name());
      return Code.of("property($L, $S)", edge, property.name());
    }
    return Code.of("$T.label($L)", Spark.CALLS, edge);
  }

  /** Calls the method that is named after the operator; one that can fail also takes the text. */
  private static CodeBlock apply(
      ClassName owner, Term.Call call, Function<Term, CodeBlock> operand, boolean canFail) {
    List<CodeBlock> arguments = new ArrayList<>(call.arguments().stream().map(operand).toList());
    if (canFail) {
      arguments.add(Code.of("$S", TermPrinter.print(call)));
    }
    String name = new Names(List.of()).lower(call.operator().name());
    return Code.of("$T.$L($L)", owner, name, Code.list(arguments));
  }

  private static Rejection lacksFunction(String name) {
    return Spark.lacks(Span.NONE, "the function " + name + "()", "");
  }
}
