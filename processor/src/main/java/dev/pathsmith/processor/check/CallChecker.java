package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Builtin;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Signature;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.repository.JavaFunction;
import dev.pathsmith.processor.repository.QueryMethod;
import dev.pathsmith.processor.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Types one call of a function: the repository's own, or a row of {@link Builtin}. */
final class CallChecker {
  /** The functions whose arguments are more than values. */
  static final List<String> SPECIAL = List.of("cost", "previous", "subgraph");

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

  Term check() {
    JavaFunction own = context.method.functions().get(name);
    Optional<Builtin> builtin = Builtin.named(name);
    if (own == null && builtin.isEmpty() && !SPECIAL.contains(name)) {
      throw UnknownFunction.reject(context, call.function());
    }
    if (call.distinct()
        || !call.by().isEmpty()
        || (call.star() && (own != null || !name.equals("subgraph")))) {
      throw new Rejection(call.span(), name + " is no aggregate, so it takes no DISTINCT, BY or *");
    }
    return own != null
        ? invoke(own)
        : builtin.isPresent()
            ? apply(builtin.get())
            : name.equals("cost") ? cost() : name.equals("previous") ? previous() : subgraph();
  }

  private Term invoke(JavaFunction function) {
    requireArguments(function.parameters().size(), function.parameters().size());
    List<Term> arguments = new ArrayList<>();
    boolean alwaysCalled = true;
    for (int i = 0; i < function.parameters().size(); i++) {
      QueryMethod.Parameter parameter = function.parameters().get(i);
      Term given = exprs.valueOrGroup(call.arguments().get(i));
      Term argument =
          parameter.type().content().equals(given.type().java())
              ? given
              : ExprChecker.asValue(given);
      new Conversions(
              context,
              "the argument '" + parameter.name() + "' of " + function.name(),
              call.arguments().get(i).span())
          .require(argument.type(), parameter.type());
      arguments.add(argument);
      alwaysCalled &= function.takesMissing(i) || argument.type().arity() == Arity.ONE;
    }
    Type type = JavaTypes.ofNullable(function.returnType());
    return new Term.Invoke(
        function,
        List.copyOf(arguments),
        alwaysCalled || !type.isSingle() ? type : type.with(Arity.MAYBE));
  }

  private Term apply(Builtin function) {
    Signature signature = function.signature();
    Term.Ref subject = exprs.names.subject();
    if (function == Builtin.KEY && call.arguments().isEmpty()) {
      if (subject == null || !subject.type().is(Kind.NODE)) {
        throw new Rejection(
            call.span(),
            "key() needs a node, except in a node's test",
            "name the node, as in key(x), or test it in a path: @(key() <> 'a')");
      }
      return function.call(List.of(subject), context.schema.key(subject.type()));
    }
    requireArguments(
        signature.required(),
        signature.repeats() ? Integer.MAX_VALUE : signature.parameters().size());
    List<Term> arguments =
        IntStream.range(0, call.arguments().size())
            .mapToObj(i -> argument(signature.takes(i), call.arguments().get(i)))
            .toList();
    if (function == Builtin.SIZE) {
      context.traps.measured(arguments.get(0), call.span());
      return function.call(List.of(ExprChecker.asCounted(arguments.get(0))), Type.WHOLE);
    }
    return function.call(arguments, result(signature.result(), arguments));
  }

  private Term argument(Signature.Takes takes, Expr expr) {
    return switch (takes) {
      case ANYTHING -> exprs.value(expr);
      case PLAIN -> exprs.plain(expr);
      case NUMBER -> exprs.number(expr);
      case STRING ->
          ExprChecker.require(
              exprs.value(expr), expr, "a string", Kind.STRING, Kind.ENUM, Kind.NODE);
      case DATE -> {
        Term term = exprs.value(expr);
        yield ExprChecker.require(
            term,
            expr,
            "a date",
            TimeTypes.lacksDate(term.type()) ? Kind.NODE : Kind.OTHER,
            Kind.NODE);
      }
      case NODE -> of(Kind.NODE, expr);
      case EDGE -> of(Kind.EDGE, expr);
      case PATH -> of(Kind.PATH, expr);
      case SEQUENCE -> sequence(expr);
    };
  }

  private Type result(Signature.Result result, List<Term> arguments) {
    Type first = arguments.get(0).type();
    return switch (result) {
      case COUNT -> Type.WHOLE;
      case WHOLE -> Type.of(Kind.WHOLE, Arity.MAYBE);
      case NUMBER -> Type.of(Kind.NUMBER, Arity.MAYBE);
      case LIKE_NUMBER -> OperatorChecker.numeric(arguments.get(0));
      case STRING -> Type.of(Kind.STRING, Arity.MAYBE);
      case STRINGS -> Type.of(Kind.STRING, first.isSingle() ? Arity.MAYBE : Arity.MANY);
      case ONE_OF -> ExprChecker.common(arguments, call.span()).with(Arity.MAYBE);
      case COMMON -> {
        Type type = ExprChecker.common(arguments, call.span());
        yield type.isSingle() ? type.with(Arity.MAYBE) : type;
      }
      case KEY -> context.schema.key(first);
      case LABELS -> Type.of(Kind.STRING, Arity.MANY);
      case LABEL ->
          Type.of(Kind.STRING, first.isSingle() ? first.each(Type.WHOLE).arity() : Arity.MANY);
      case LENGTH -> first.each(Type.WHOLE);
      case NODES -> Type.of(Kind.NODE, Arity.LIST);
      case EDGES -> Type.of(Kind.EDGE, Arity.LIST);
    };
  }

  private Term sequence(Expr expr) {
    Term term = exprs.whole(expr);
    if (!term.type().isSequence() && !term.type().isSingle()) {
      throw new Rejection(
          expr.span(),
          name
              + " takes a sequence, but "
              + TermPrinter.print(term)
              + " is a set, which has no order",
          "use min or max, or a COLLECT with ORDER BY");
    }
    return term;
  }

  private Term of(Kind kind, Expr expr) {
    Term term = exprs.value(expr);
    if (!term.type().is(kind)) {
      throw new Rejection(
          expr.span(),
          (name + " takes " + Type.of(kind, Arity.ONE).describe())
              + (", but " + TermPrinter.print(term) + " is " + term.type().describe()),
          name.equals("length")
              ? "charLength(s) is the length of a string, and size(x) the number of values"
              : "");
    }
    return term;
  }

  private Term cost() {
    requireArguments(1, 1);
    Term path = of(Kind.PATH, call.arguments().get(0));
    Constraint.Link link = path instanceof Term.Ref ref ? context.costs.get(ref.variable()) : null;
    if (link == null || link.cost() == null) {
      throw new Rejection(
          call.span(), "only a path chosen by CHEAPEST has a cost", "length(p) counts the edges");
    }
    Term cost =
        Terms.call(Operator.COST, path.type().each(Type.of(Kind.NUMBER, Arity.MAYBE)), path);
    return link.cost().type().isDuration()
        ? Terms.call(Operator.DURATION, path.type().each(Type.DURATION), cost)
        : cost;
  }

  private Term previous() {
    Variable before = exprs.names.before(call.span());
    requireArguments(1, 1);
    if (!(call.arguments().get(0) instanceof Expr.Bare property)) {
      throw new Rejection(
          call.arguments().get(0).span(),
          "previous takes the name of a property",
          "compute outside it, as in previous(arr) + 30");
    }
    return context.schema.property(before.ref(), property.name());
  }

  private Term subgraph() {
    List<Term> parts = new ArrayList<>();
    if (call.star()) {
      exprs.names.scope().all().values().stream()
          .filter(CallChecker::isOfGraph)
          .forEach(parts::add);
    } else {
      requireArguments(1, Integer.MAX_VALUE);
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

  private void requireArguments(int least, int most) {
    int given = call.arguments().size();
    if (given < least || given > most) {
      String wanted =
          least == most
              ? (least == 1 ? "one argument" : least + " arguments")
              : least + " or " + most + " arguments";
      throw new Rejection(
          call.span(),
          call.function().text()
              + (most == Integer.MAX_VALUE
                  ? " needs at least one argument"
                  : " takes " + wanted + ", but has " + given));
    }
  }
}
