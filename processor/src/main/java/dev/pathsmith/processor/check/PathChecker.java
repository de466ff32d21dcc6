package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.diagnostic.Warning;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Labels;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Regex;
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
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.PathExpr;
import dev.pathsmith.processor.syntax.Pattern;
import dev.pathsmith.processor.syntax.Selector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks one link with a path expression. */
final class PathChecker {
  private final Context context;
  private final Pattern.PathLink link;
  private final Scope earlier;
  private final Scope scope;

  private final boolean mayBind;

  /**
   * Creates one.
   *
   * @param earlier the variables that are bound before this pattern
   * @param scope where it declares its own variables
   * @param mayBind false on a link of a counted node
   */
  PathChecker(Context context, Pattern.PathLink link, Scope earlier, Scope scope, boolean mayBind) {
    this.context = context;
    this.link = link;
    this.earlier = earlier;
    this.scope = scope;
    this.mayBind = mayBind;
  }

  Constraint.Link check(Variable from, Variable to) {
    if (link.path() instanceof PathExpr.Step step && step.labels().size() == 1) {
      String name = step.labels().get(0).text();
      context.loneLabels.put(
          name, "-[" + name + "]-> is a label; to name an edge write -[" + name + ":_]->");
    } else if (link.path() instanceof PathExpr.Repeat repeat
        && repeat.body() instanceof PathExpr.Step step
        && step.labels().size() == 1
        && Habits.looksLikeAnEdge(step.labels().get(0).text())) {
      String name = step.labels().get(0).text();
      context.loneLabels.put(
          name, name + " is a label here; to name a path write -[" + name + " = SHORTEST _+]->");
    }
    Regex regex = regex(link.path());
    noteVariableHabit();
    Variable path = link.name() == null ? null : path(link.name(), regex);
    Term cost =
        link.selector() instanceof Selector.Cheapest cheapest ? cost(cheapest.cost(), regex) : null;
    if (link.mode() == Mode.ACYCLIC
        && from.equals(to)
        && regex.alwaysTakes(step -> step.direction() != Direction.STAY && step.rule() == null)) {
      context.warn(
          Warning.NEVER,
          link.span(),
          "an ACYCLIC path cannot return to its start, so this never matches",
          "write SIMPLE, which lets the last node be the first");
    }
    Constraint.Link checked =
        new Constraint.Link(
            from,
            to,
            regex,
            link.mode(),
            link.selector(),
            cost,
            path,
            SchemaWalk.mayCycle(context.schema, regex),
            link.span());
    context.rules.requireFit(checked);
    if (context.rules.current() != null) {
      requireEdgeBeforePrevious(regex, false);
    }
    if (path != null && cost != null) {
      context.costs.put(path, checked);
    }
    for (Variable variable : checked.valueVariables()) {
      if (!regex.alwaysPasses(variable)) {
        context.warn(
            Warning.UNPASSED,
            link.path().span(),
            "this can match without passing ?"
                + variable
                + ", which then takes every value in the graph",
            "make every path pass it, as with + in place of *, or split the query with UNION");
      }
    }
    return checked;
  }

  private Variable path(Name name, Regex regex) {
    if (!mayBind) {
      throw new Rejection(
          name.span(),
          "the path '" + name.text() + "' is on a link of a counted node, and cannot be named",
          "put the link in a box: { ... } [1..]");
    }
    if (link.selector() instanceof Selector.All
        && link.mode() == Mode.WALK
        && regex.isUnbounded()) {
      throw new Rejection(
          link.span(),
          "ALL walks may be endless, as a walk can go round a cycle",
          "write ALL TRAIL, ALL ACYCLIC or ALL SHORTEST, or bound the repeat, as in {1,5}");
    }
    return scope.declare(name, Type.of(Kind.PATH, Arity.ONE));
  }

  private Term cost(Expr expr, Regex regex) {
    List<Labels> steps = regex.edgeSteps().stream().map(Regex.Step::labels).distinct().toList();
    for (Labels labels : steps) {
      Term cost = costOn(context.schema.edge(labels), expr);
      if (!cost.type().isNumber() && !cost.type().is(Kind.ANY) && !cost.type().isDuration()) {
        throw new Rejection(
            expr.span(),
            "CHEAPEST adds up numbers or Durations, but "
                + TermPrinter.print(cost)
                + " is "
                + cost.type().describe());
      }
    }
    return costOn(
        context.schema.edge(
            type ->
                steps.isEmpty() || steps.stream().anyMatch(labels -> labels.admits(type.label()))),
        expr);
  }

  private Term costOn(Type edges, Expr expr) {
    StepNames names =
        new StepNames(context, new Term.Ref(Subject.EDGE, edges), earlier, true, Subject.PREVIOUS);
    return TimeTypes.asAmount(new ExprChecker(context, names).plain(expr));
  }

  /**
   * A rule's {@code previous} never sees outside it. Says whether an edge may have come by the end
   * of the expression.
   */
  private static boolean requireEdgeBeforePrevious(Regex regex, boolean edgeBefore) {
    if (regex instanceof Regex.Step step && !edgeBefore && Previous.isIn(step)) {
      throw new Rejection(
          step.span(),
          "no edge of this rule can come before this step, and previous never sees outside its rule",
          "repeat the step inside the rule, as in flight(dep >= previous(arr))+");
    }
    boolean takesEdge = !regex.edgeSteps().isEmpty();
    boolean before =
        edgeBefore || (regex instanceof Regex.Repeat repeat && repeat.max() > 1 && takesEdge);
    for (Regex part : regex.children()) {
      before |= requireEdgeBeforePrevious(part, before) && regex instanceof Regex.Sequence;
    }
    return edgeBefore || takesEdge;
  }

  private void noteVariableHabit() {
    PathExpr body =
        link.path() instanceof PathExpr.Repeat repeat && repeat.min() == 0
            ? repeat.body()
            : link.path();
    if (body instanceof PathExpr.Step step
        && step.labels().size() == 1
        && !step.negated()
        && step.tests().isEmpty()
        && link.name() == null
        && link.mode() == Mode.WALK
        && !step.labels().get(0).quoted()
        && Habits.looksLikeAnEdge(step.labels().get(0).text())
        && !context.schema.isPresent()) {
      String name = step.labels().get(0).text();
      context.warn(
          Warning.LABEL,
          step.span(),
          "this follows only edges labelled '" + name + "', and is no variable",
          "for any label write _, and to name an edge -["
              + name
              + ":_]->; for the label write `"
              + name
              + "`");
    }
  }

  private Regex regex(PathExpr path) {
    if (path instanceof PathExpr.Inverse inverse) {
      Regex body = regex(inverse.body());
      if (inverse.grouped() && Previous.isIn(body)) {
        throw new Rejection(
            inverse.span(),
            "previous cannot stand inside ^( ), where it would be unclear which edge comes before",
            "turn the link's arrow instead: <-[...]-");
      }
      return body.reversed();
    }
    if (path instanceof PathExpr.Use use) {
      if (link.arrow() == Pattern.Arrow.NONE) {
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
      return new Regex.Sequence(sequence.parts().stream().map(this::regex).toList());
    }
    if (path instanceof PathExpr.Choice choice) {
      return new Regex.Choice(choice.options().stream().map(this::regex).toList());
    }
    if (path instanceof PathExpr.Repeat repeat) {
      return new Regex.Repeat(regex(repeat.body()), repeat.min(), repeat.max());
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
    Direction direction = link.arrow() == Pattern.Arrow.NONE ? Direction.BOTH : Direction.FORWARD;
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
