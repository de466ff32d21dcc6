package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Aggregation.Fold;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Habits;
import dev.pathsmith.processor.syntax.Name;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Types one aggregate: over rows, over a group, over a sequence, or along a path. */
final class AggregateChecker {
  private final ExprChecker exprs;
  private final Context context;
  private final Fold fold;

  AggregateChecker(ExprChecker exprs, Fold fold) {
    this.exprs = exprs;
    this.context = exprs.context;
    this.fold = fold;
  }

  /** The aggregate of a name, unless a {@code @QueryFunction} hides it. */
  static Optional<Fold> foldOf(Context context, Name function) {
    String name = function.text().toLowerCase(Locale.ROOT);
    return Stream.of(Fold.values())
        .filter(
            fold ->
                fold.name().toLowerCase(Locale.ROOT).equals(name)
                    && !context.method.functions().containsKey(name))
        .findFirst();
  }

  /** A variable for one member of a group. */
  static Variable member(Context context, Term.Ref group) {
    Variable member = Variable.hidden(group.variable().name(), single(group.type()));
    context.costs.computeIfAbsent(member, unused -> context.costs.get(group.variable()));
    return member;
  }

  /** The type of one of several values. Only ids and paths are held unboxed. */
  static Type single(Type several) {
    return several.with(several.is(Kind.NODE, Kind.EDGE, Kind.PATH) ? Arity.ONE : Arity.MAYBE);
  }

  /**
   * If an aggregate is of a property of a path's edges or nodes, the fold that was likely meant.
   */
  static Optional<String> asFold(Aggregation aggregation) {
    if (!(aggregation.argument() instanceof Term.Property property)
        || !(property.owner() instanceof Term.Call members)
        || !(members.operator() == Operator.EDGES || members.operator() == Operator.NODES)
        || aggregation.distinct()
        || aggregation.fold() == Fold.COLLECT) {
      return Optional.empty();
    }
    return Optional.of(
        "%s(%s ALONG %s)"
            .formatted(
                aggregation.fold().name().toLowerCase(Locale.ROOT),
                Name.spell(property.name()),
                TermPrinter.print(
                    members.operator() == Operator.NODES ? members : members.argument(0))));
  }

  Term check(Expr.Call call) {
    if (call.star() && (fold != Fold.COUNT || call.distinct())) {
      throw new Rejection(call.span(), "only a plain count takes *", "name what to aggregate");
    }
    if (!call.star() && call.arguments().size() != 1) {
      throw new Rejection(
          call.span(),
          fold.name().toLowerCase(Locale.ROOT)
              + " takes one argument, but has "
              + call.arguments().size());
    }
    NameResolver names = exprs.names;
    List<Term> by = call.by().stream().map(inner(names::aggregated)::value).toList();
    Expr argument = call.star() ? new Expr.Literal(1L, call.span()) : call.arguments().get(0);
    if (argument instanceof Expr.Bare bare) {
      requireKnown(bare.name());
    }
    List<Term.Ref> groups =
        new BareNames(context)
            .in(argument).stream()
                .map(names::aggregated)
                .filter(term -> term.type().isGroup())
                .map(Term.Ref.class::cast)
                .distinct()
                .toList();
    if (groups.isEmpty()) {
      return names.total(
          aggregation(inner(names::aggregated).value(argument), argument, call.distinct()),
          by,
          call.span());
    }
    Term.Ref group = groups.get(0);
    if (groups.size() > 1) {
      throw new Rejection(
          call.span(),
          "this aggregate names two groups, '"
              + group.variable()
              + "' and '"
              + groups.get(1).variable()
              + "'",
          "an aggregate runs over the members of one");
    }
    if (!by.isEmpty()) {
      throw new Rejection(
          call.span(), "an aggregate over a group runs within one match, without BY");
    }
    Variable member = member(context, group);
    ExprChecker overMembers =
        inner(each -> names.aggregated(each).equals(group) ? member.ref() : names.aggregated(each));
    return new Term.OverGroup(
        group.variable(),
        member,
        aggregation(overMembers.value(argument), argument, call.distinct()));
  }

  Term check(Expr.Along along) {
    if (exprs.names.subject() != null) {
      throw new Rejection(
          along.span(),
          "a fold reads a whole path, and so cannot stand in a step's tests, in CHEAPEST or in another fold",
          "test the finished path in WHERE; or for the least total, write CHEAPEST(name)");
    }
    Term path = exprs.value(new Expr.Bare(along.path(), along.path().span()));
    if (!path.type().is(Kind.PATH)) {
      throw new Rejection(
          along.path().span(),
          "ALONG takes a path, but " + along.path().text() + " is " + path.type().describe(),
          Habits.SHORTEST);
    }
    Scope scope = exprs.names.scope();
    for (Name name : new BareNames(context).in(along.value())) {
      if (!name.quoted() && scope.find(name.text()) != null) {
        throw new Rejection(
            name.span(),
            "along a path a bare name is a property, but '" + name.text() + "' is also a variable",
            "write ?"
                + name.text()
                + " for the variable, or `"
                + name.text()
                + "` for the property");
      }
    }
    // Which types the path passes is not known here, so a property may be missing.
    Variable member =
        Variable.hidden(TermPrinter.SUBJECT, along.overNodes() ? Type.NODE : Type.EDGE);
    ExprChecker onMember =
        new ExprChecker(
            context,
            new StepNames(
                context, member.ref(), scope, true, along.overNodes() ? null : Subject.PREVIOUS));
    Term value = onMember.value(along.value());
    Term amount = TimeTypes.asAmount(value);
    if ((fold == Fold.SUM || fold == Fold.AVG) && amount.type().isDuration()) {
      Term seconds =
          Terms.call(
              Operator.SECONDS, amount.type().each(Type.of(Kind.NUMBER, Arity.MAYBE)), amount);
      return Terms.call(
          Operator.DURATION,
          path.type().each(Type.DURATION),
          new Term.Along(path, member, aggregation(seconds, along.value(), false)));
    }
    return new Term.Along(path, member, aggregation(value, along.value(), false));
  }

  /** Beside a path, an unknown name in an aggregate is most likely a property of its edges. */
  private void requireKnown(Name name) {
    try {
      exprs.names.aggregated(name);
    } catch (Rejection unknown) {
      suggestAlong(name);
      throw unknown;
    }
  }

  private void suggestAlong(Name name) {
    Scope scope = exprs.names.scope();
    Optional<String> path =
        scope.all().entrySet().stream()
            .filter(each -> each.getValue().type().isOne(Kind.PATH))
            .map(Map.Entry::getKey)
            .findFirst();
    if (path.isPresent() && fold != Fold.COLLECT && scope.isUnheardOf(name.text())) {
      throw new Rejection(
          name.span(),
          "no variable is named '" + name.text() + "' here",
          "for a property of the path's edges write %s(%s ALONG %s)"
              .formatted(
                  fold.name().toLowerCase(Locale.ROOT),
                  Name.spell(name.text()),
                  Name.spell(path.get())));
    }
  }

  private ExprChecker inner(Function<Name, Term> meaning) {
    return new ExprChecker(context, exprs.names.renaming(meaning));
  }

  private Aggregation aggregation(Term value, Expr expr, boolean distinct) {
    Term argument =
        ExprChecker.asCounted(
            switch (fold) {
              case SUM, PRODUCT, AVG -> ExprChecker.requireNumber(value, expr);
              case MIN, MAX -> ExprChecker.requirePlain(value, expr);
              case COUNT, COLLECT -> value;
            });
    Type type =
        switch (fold) {
          case COUNT -> Type.WHOLE;
          case SUM -> OperatorChecker.numeric(argument);
          case PRODUCT, AVG -> Type.of(Kind.NUMBER, Arity.MAYBE);
          case MIN, MAX -> argument.type().with(Arity.MAYBE);
          case COLLECT -> argument.type().with(Arity.MANY);
        };
    return new Aggregation(fold, distinct, argument, type);
  }
}
