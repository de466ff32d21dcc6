package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Diagnostic;
import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Contents;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.QueryMethod;
import dev.pathsmith.processor.repository.Schema;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.QueryTree;
import dev.pathsmith.processor.syntax.RuleDefinition;
import dev.pathsmith.processor.syntax.Update;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a whole query. */
public final class Checker {
  private final Context context;

  private Checker(Context context) {
    this.context = context;
  }

  /**
   * The query, resolved and typed.
   *
   * @throws Rejection at the first mistake
   */
  public static CheckedQuery check(QueryTree tree, QueryMethod method, Schema schema) {
    return check(tree, method, schema, List.of());
  }

  /**
   * The same, where the method's interface has rules.
   *
   * @throws Rejection at the first mistake
   */
  public static CheckedQuery check(
      QueryTree tree, QueryMethod method, Schema schema, List<RuleDefinition> declared) {
    List<RuleDefinition> rules = Stream.concat(declared.stream(), tree.rules().stream()).toList();
    Context context = new Context(method, schema, rules, false);
    List<CheckedQuery.Part> parts = tree.parts().stream().map(new Checker(context)::part).toList();
    for (int i = 1; i < parts.size(); i++) {
      requireAlike(parts.get(0), parts.get(i), tree.parts().get(i).span());
    }
    List<Name> unused =
        tree.rules().stream()
            .map(RuleDefinition::name)
            .filter(name -> !context.rules.isChecked(name))
            .toList();
    if (!unused.isEmpty()) {
      checkRules(unused, rules, method, schema).forEach(context::warn);
    }
    ResultShape result = new ResultChecker(context).check(parts);
    return new CheckedQuery(
        method, context.parameters(), parts, tree.all(), result, context.warnings());
  }

  /**
   * Checks some rules that no method need reach, and gives their warnings. Of the method only the
   * functions count.
   *
   * @throws Rejection at the first mistake
   */
  public static List<Diagnostic> checkRules(
      List<Name> names, List<RuleDefinition> rules, QueryMethod method, Schema schema) {
    Context context = new Context(method, schema, rules, true);
    names.forEach(context.rules::use);
    return context.warnings();
  }

  private CheckedQuery.Part part(QueryTree.Part part) {
    context.schema.mayBeDeleted = false;
    context.schema.forgetBuilt();
    Scope scope = new Scope(context);
    List<Phase> phases = ClauseChecker.check(context, part.clauses(), scope);
    if (!part.updates().isEmpty()
        && part.returned() != null
        && !Contents.of(phases, null).builds().isEmpty()) {
      throw new Rejection(
          part.returned().span(),
          "RETURN after an update reads the stored graph, which lacks what BUILD made",
          "leave out the RETURN, and query in another method");
    }
    List<Action> constructs =
        part.construct() == null
            ? List.of()
            : new ChainChecker(context, scope.copy(), ChainChecker.Purpose.CONSTRUCT)
                .made(part.construct());
    if (!part.updates().isEmpty()) {
      context.schema.forgetBuilt();
    }
    List<Action> updates = new UpdateChecker(context, scope, part.updates()).check();
    context.schema.mayBeDeleted = part.updates().stream().anyMatch(Update.Delete.class::isInstance);
    boolean asSet = context.method.returnType().is(JavaType.Category.SET);
    Projection projection =
        part.returned() == null
            ? null
            : new ReturnChecker(context, scope).returned(part.returned(), asSet);
    CheckedQuery.Part checked = new CheckedQuery.Part(phases, constructs, updates, projection);
    context.traps.finish(checked);
    return checked;
  }

  private static void requireAlike(CheckedQuery.Part first, CheckedQuery.Part other, Span span) {
    if (!first.updates().isEmpty() || !other.updates().isEmpty()) {
      throw new Rejection(
          span,
          "an update cannot be part of a UNION",
          "unite the matches first, with JOIN { ... UNION ... }, and update after it");
    }
    if (first.constructs().isEmpty() != other.constructs().isEmpty()) {
      throw new Rejection(span, "either every part of a UNION has a CONSTRUCT, or none has");
    }
    if (!names(first).equals(names(other))) {
      throw new Rejection(
          span,
          "the parts of a UNION need the same columns, but one has "
              + names(first)
              + " and this one "
              + names(other),
          "name them alike with AS");
    }
  }

  private static Set<String> names(CheckedQuery.Part part) {
    Projection projection = part.projection();
    return projection == null
        ? Set.of()
        : projection.columns().stream()
            .map(Projection.Column::name)
            .collect(Collectors.toCollection(TreeSet::new));
  }
}
