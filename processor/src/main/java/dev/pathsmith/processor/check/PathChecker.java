package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Warning;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Labels;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Regex;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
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
import java.util.List;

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
    Regex regex =
        new RegexChecker(context, link.arrow(), earlier, scope, mayBind).check(link.path());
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
    requireEdgeBeforePrevious(regex, false);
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
   * {@code previous} never sees outside its rule or its link. Says whether an edge may have come by
   * the end of the expression.
   */
  private boolean requireEdgeBeforePrevious(Regex regex, boolean edgeBefore) {
    if (regex instanceof Regex.Step step && !edgeBefore && Previous.isIn(step)) {
      if (context.rules.current() != null) {
        throw new Rejection(
            step.span(),
            "no edge of this rule can come before this step, and previous never sees outside its rule",
            "repeat the step inside the rule, as in flight(dep >= previous(arr))+");
      }
      context.warn(
          Warning.PREVIOUS,
          step.span(),
          "no edge of this link can come before this step, so previous is always missing here",
          "put both steps in one link, as in -[flight/flight(dep >= previous(arr))]->");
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
}
