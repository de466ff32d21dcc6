package dev.pathsmith.processor.check;

import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Clause;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Checks a sequence of clauses in one scope. */
final class ClauseChecker {
  private final Context context;
  private final Scope scope;
  private final List<Phase> phases = new ArrayList<>();

  private ClauseChecker(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
  }

  static List<Phase> check(Context context, List<Clause> clauses, Scope scope) {
    ClauseChecker checker = new ClauseChecker(context, scope);
    clauses.forEach(checker::clause);
    return List.copyOf(checker.phases);
  }

  private void clause(Clause clause) {
    if (clause instanceof Clause.Match match) {
      phases.add(
          new Phase.Match(
              new PatternChecker(context, match.pattern(), scope, match.differentNodes()).check()));
    } else if (clause instanceof Clause.Let let) {
      let(let);
    } else if (clause instanceof Clause.Filter filter) {
      filter(withTotals(exprs -> exprs.condition(filter.condition())));
    } else if (clause instanceof Clause.Unwind unwind) {
      Term values = new ExprChecker(context, Site.of(scope)).valueOrGroup(unwind.values());
      define(unwind.name(), CallChecker.single(values.type()), values, true);
    } else if (clause instanceof Clause.Build build) {
      build(build.made());
    } else {
      phases.add(new JoinChecker(context, scope).check((Clause.Join) clause));
    }
  }

  private void let(Clause.Let let) {
    Term value = withTotals(exprs -> exprs.value(let.value()));
    if (scope.find(let.name().text()) != null) {
      ExprChecker exprs = new ExprChecker(context, Site.of(scope));
      Term bound = exprs.value(new Expr.Bare(let.name(), let.name().span()));
      filter(exprs.equality(bound, value, let.value().span()));
    } else if (value instanceof Term.Ref ref && ref.variable().isNamed()) {
      scope.put(let.name().text(), ref);
    } else {
      define(let.name(), value.type(), value, false);
    }
  }

  private void define(Name name, Type type, Term value, boolean each) {
    Variable variable = scope.declare(name, type);
    if (value instanceof Term.Ref ref) {
      context.costs.computeIfAbsent(variable, unused -> context.costs.get(ref.variable()));
    }
    phases.add(new Phase.Match(List.of(new Constraint.Define(variable, value, each))));
  }

  private void filter(Term condition) {
    phases.add(
        new Phase.Match(
            Terms.conjuncts(condition).stream()
                .<Constraint>map(Constraint.Condition::new)
                .toList()));
  }

  private Term withTotals(Function<ExprChecker, Term> check) {
    Totals totals = new Totals(context, scope, true);
    Term term = check.apply(new ExprChecker(context, totals));
    if (!totals.collected().isEmpty()) {
      phases.add(new Phase.Window(totals.collected()));
    }
    return term;
  }

  private void build(Clause.Made made) {
    Maker maker = new Maker(context, scope, Maker.Purpose.BUILD);
    List<Action> actions = maker.made(made);
    Set<String> mentioned = new HashSet<>();
    made.copies().forEach(name -> mentioned.add(name.text()));
    made.chains().stream()
        .flatMap(chain -> chain.nodes().stream())
        .map(Pattern.Node::name)
        .filter(Objects::nonNull)
        .forEach(name -> mentioned.add(name.text()));
    scope
        .all()
        .forEach(
            (name, ref) -> {
              if (!mentioned.contains(name) || !ref.type().is(Type.Kind.NODE)) {
                scope.hide(name, "after BUILD only the nodes of its chains are in scope");
              }
            });
    scope.unnamedNode = null;
    phases.add(
        new Phase.Build(
            actions, scope.all().values().stream().map(Term.Ref::variable).distinct().toList()));
  }
}
