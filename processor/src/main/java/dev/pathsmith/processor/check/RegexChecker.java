package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Labels;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.PathExpr;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the steps of a path expression, and declares the variables that they bind. */
final class RegexChecker {
  private final Context context;
  private final Pattern.Arrow arrow;
  private final Scope earlier;
  private final Scope scope;
  private final boolean mayBind;

  /** Creates one for a link, with the scopes of its {@link PathChecker}. */
  RegexChecker(Context context, Pattern.Arrow arrow, Scope earlier, Scope scope, boolean mayBind) {
    this.context = context;
    this.arrow = arrow;
    this.earlier = earlier;
    this.scope = scope;
    this.mayBind = mayBind;
  }

  Regex check(PathExpr path) {
    if (path instanceof PathExpr.Inverse inverse) {
      Regex body = check(inverse.body());
      if (inverse.grouped() && Previous.isIn(body)) {
        throw new Rejection(
            inverse.span(),
            "previous cannot stand inside ^( ), where it would be unclear which edge comes before",
            "turn the link's arrow instead: <-[...]-");
      }
      return body.reversed();
    }
    if (path instanceof PathExpr.Use use) {
      if (arrow == Pattern.Arrow.NONE) {
        throw new Rejection(
            use.span(),
            "a rule has a direction, so its link needs an arrowhead",
            "for either way write -[~"
                + Name.spell(use.rule().text())
                + " | ^~"
                + Name.spell(use.rule().text())
                + "]->");
      }
      return Regex.Step.of(context.rules.use(use.rule()), use.span());
    }
    if (path instanceof PathExpr.Sequence sequence) {
      return new Regex.Sequence(sequence.parts().stream().map(this::check).toList());
    }
    if (path instanceof PathExpr.Choice choice) {
      return new Regex.Choice(choice.options().stream().map(this::check).toList());
    }
    if (path instanceof PathExpr.Repeat repeat) {
      return new Regex.Repeat(check(repeat.body()), repeat.min(), repeat.max());
    }
    if (path instanceof PathExpr.NodeTest test) {
      List<String> label =
          test.label() == null ? List.of() : List.of(context.schema.nodeLabel(test.label()));
      Type type =
          new Type(
              Kind.NODE,
              Arity.ONE,
              context.schema.isPresent() ? context.schema.recordsUnder(label) : Set.of());
      StepBuilder step = new StepBuilder(new Term.Ref(Subject.NODE, type));
      label.forEach(name -> step.tests.add(Terms.hasLabel(Subject.NODE.ref(), name)));
      return step.build(
          Direction.STAY, new Labels(label, label.isEmpty()), test.tests(), test.span());
    }
    Direction direction = arrow == Pattern.Arrow.NONE ? Direction.BOTH : Direction.FORWARD;
    if (path instanceof PathExpr.LabelVariable variable) {
      StepBuilder step =
          new StepBuilder(new Term.Ref(Subject.EDGE, context.schema.edge(Labels.ANY)));
      step.equate(Terms.labelOf(Subject.EDGE.ref()), variable.name());
      return step.build(direction, Labels.ANY, variable.tests(), variable.span());
    }
    PathExpr.Step step = (PathExpr.Step) path;
    step.labels().forEach(context.rules::rejectAsLabel);
    Labels labels = context.schema.edgeLabels(step.labels(), step.negated());
    return new StepBuilder(new Term.Ref(Subject.EDGE, context.schema.edge(labels)))
        .build(direction, labels, step.tests(), step.span());
  }

  /** The tests of one step, where a bare name is a property of its subject. */
  private final class StepBuilder {
    final List<Term> tests = new ArrayList<>();
    private final Map<Variable, Term> sources = new LinkedHashMap<>();
    private final ExprChecker exprs;

    private final Variable before;

    StepBuilder(Term.Ref subject) {
      this.before = subject.type().is(Kind.NODE) ? Subject.ARRIVAL : Subject.PREVIOUS;
      this.exprs =
          new ExprChecker(context, new StepNames(context, subject, earlier, mayBind, before));
    }

    Regex build(Direction direction, Labels labels, List<Expr> written, Span span) {
      written.forEach(this::add);
      List<Regex.Binding> bindings = new ArrayList<>();
      sources.forEach((variable, source) -> bindings.add(new Regex.Binding(variable, source)));
      return new Regex.Step(direction, labels, Terms.and(tests), List.copyOf(bindings), span);
    }

    private void add(Expr test) {
      if (test instanceof Expr.Operation operation
          && operation.symbol() == Expr.Symbol.EQUAL
          && operation.operands().get(0) instanceof Expr.Bare property
          && operation.operands().get(1) instanceof Expr.PathVariable variable) {
        equate(exprs.value(property), variable.name());
      } else {
        Terms.conjuncts(exprs.condition(test))
            .forEach(part -> tests.add(Previous.guarded(part, before)));
      }
    }

    void equate(Term source, Name name) {
      Term.Ref bound = earlier.find(name.text());
      if (bound != null || !mayBind) {
        Term value = exprs.value(new Expr.PathVariable(name, name.span()));
        tests.add(exprs.equality(source, value, name.span()));
        return;
      }
      Term.Ref known = scope.find(name.text());
      if (known != null && known.type().arity() != Arity.MAYBE) {
        scope.requireFree(name);
      }
      Variable variable =
          known != null ? known.variable() : scope.declare(name, source.type().with(Arity.MAYBE));
      context.schema.requireComparable(source, variable.ref(), name.span());
      sources.merge(variable, source, (a, b) -> Terms.call(Operator.COMMON, Type.UNKNOWN, a, b));
    }
  }
}
