package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.Update;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the updates of one part into actions. */
final class UpdateChecker implements Update.Visitor<List<Action>> {
  private final Context context;
  private final Scope scope;
  private final WriteRules rules;
  private final Map<Variable, Term> before = new HashMap<>();

  private final List<Update> updates;

  UpdateChecker(Context context, Scope scope, List<Update> updates) {
    this.updates = updates;
    this.context = context;
    this.scope = scope;
    this.rules = new WriteRules(context.schema, updates);
  }

  List<Action> check() {
    List<Action> actions = new ArrayList<>();
    updates.forEach(update -> actions.addAll(update.accept(this)));
    return List.copyOf(actions);
  }

  @Override
  public List<Action> visit(Update.Insert insert) {
    ChainChecker.Purpose purpose =
        insert.merge() ? ChainChecker.Purpose.MERGE : ChainChecker.Purpose.INSERT;
    List<Action> made =
        new ChainChecker(context, scope, purpose, before, rules).chains(insert.chains());
    if (made.isEmpty()) {
      throw new Rejection(
          insert.span(), "this " + purpose + " adds nothing", "add a link, a label or a property");
    }
    if (!insert.merge()) {
      context.traps.needsRepeats("the INSERT");
    }
    return made;
  }

  @Override
  public List<Action> visit(Update.Label label) {
    Operands operands = new Operands(context, scope, before);
    Term.Ref node = target(label.target(), operands, Kind.NODE);
    String name = rules.nodeLabel(label.label());
    if (label.add() && !node.type().names().isEmpty()) {
      Set<String> labels = new HashSet<>(node.type().names());
      labels.addAll(context.schema.recordsUnder(List.of(name)));
      scope.narrow(node.variable(), labels);
    }
    List<String> labels = label.add() ? rules.withSupertypes(label.label()) : List.of(name);
    return labels.stream()
        .<Action>map(
            each -> operands.around(new Action.Relabel(node.variable(), each, label.add())))
        .toList();
  }

  @Override
  public List<Action> visit(Update.Delete delete) {
    Operands operands = new Operands(context, scope, before);
    Term.Ref target = target(delete.target(), operands, Kind.NODE, Kind.EDGE);
    return List.of(operands.around(new Action.Delete(target.variable(), delete.detach())));
  }

  @Override
  public List<Action> visit(Update.Assign assign) {
    Operands operands = new Operands(context, scope, before);
    Term.Ref owner = target(assign.target(), operands, Kind.NODE, Kind.EDGE);
    Term value = operands.exprs.plain(assign.value());
    if (assign.how() != Update.How.REPLACE) {
      requireList(assign, value);
    } else {
      requireNoListArithmetic(assign, value);
      context.traps.assigned(owner, assign, value, scope);
    }
    rules.assign(owner.type(), assign.property(), value, assign.how());
    return List.of(
        operands.around(
            new Action.Assign(owner.variable(), assign.property().text(), assign.how(), value)));
  }

  /**
   * Other languages join lists so. Here it would add or join single values, and store the result.
   */
  private static void requireNoListArithmetic(Update.Assign assign, Term value) {
    for (Term term : Terms.within(value).toList()) {
      if (term instanceof Term.Call call
          && List.of(Operator.ADD, Operator.CONCAT).contains(call.operator())
          && call.arguments().stream()
              .anyMatch(side -> Terms.within(side).anyMatch(Term.Property.class::isInstance))) {
        Optional<Term> list = call.arguments().stream().filter(UpdateChecker::isList).findFirst();
        if (list.isPresent()) {
          throw new Rejection(
              assign.span(),
              call.operator().spelling() + " works on single values, and does not join lists",
              "to add values to a property write SET "
                  + assign.target().text()
                  + "."
                  + Name.spell(assign.property().text())
                  + " += "
                  + TermPrinter.print(list.get()));
        }
      }
    }
  }

  private static boolean isList(Term term) {
    return !(term instanceof Term.Property)
        && (term.type().isSequence()
            || (!term.type().isSingle() && !term.type().is(Kind.ANY))
            || (term instanceof Term.Call call && call.operator() == Operator.LIST));
  }

  private static void requireList(Update.Assign assign, Term value) {
    if (value.type().isSingle() || value instanceof Term.Property) {
      boolean adds = assign.how() == Update.How.ADD;
      String sign = adds ? "+" : "-";
      String property = assign.target().text() + "." + assign.property().text();
      String text = TermPrinter.print(value);
      String arithmetic =
          value.type().is(Kind.STRING, Kind.ENUM, Kind.BOOLEAN)
              ? ""
              : property + " = " + property + " " + sign + " " + text + ", or ";
      throw new Rejection(
          assign.span(),
          sign
              + "= "
              + (adds ? "adds values to" : "removes values from")
              + " a set, and takes a list; it does no arithmetic",
          "write " + arithmetic + sign + "= [" + text + "]");
    }
  }

  private Term.Ref target(Name name, Operands operands, Kind... kinds) {
    Term.Ref target = scope.get(name);
    if (!target.type().is(kinds)) {
      throw new Rejection(
          name.span(),
          ("'"
                  + name.text()
                  + "' is "
                  + target.type().describe()
                  + ", but this update needs a node")
              + (kinds.length > 1 ? " or an edge" : ""));
    }
    return operands.each(target);
  }
}
