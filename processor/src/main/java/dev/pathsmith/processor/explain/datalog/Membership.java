package dev.pathsmith.processor.explain.datalog;

import static dev.pathsmith.processor.explain.datalog.Program.atom;
import static dev.pathsmith.processor.explain.datalog.Program.concat;

import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import java.util.ArrayList;
import java.util.List;

/** Gives the literals that hold if a variable or a constant is one of a term's values. */
final class Membership implements Term.Visitor<List<String>> {
  private final Scope scope;
  private final Program program;
  private final Formulas formulas;
  private final String value;

  Membership(Scope scope, Formulas formulas, String value) {
    this.scope = scope;
    this.program = scope.program;
    this.formulas = formulas;
    this.value = value;
  }

  @Override
  public List<String> visit(Term.Literal literal) {
    return literal.value() == null ? nothing() : itself(literal);
  }

  @Override
  public List<String> visit(Term.Parameter parameter) {
    return List.of(atom("parameter", Program.constant(parameter.name()), value));
  }

  @Override
  public List<String> visit(Term.Ref ref) {
    Term alias = scope.aliases.get(ref.variable());
    return alias == null ? itself(ref) : alias.accept(this);
  }

  @Override
  public List<String> visit(Term.Property property) {
    return formulas.with(
        List.of(property.owner()), owner -> program.property(owner.get(0), property.name(), value));
  }

  @Override
  public List<String> visit(Term.Component component) {
    throw Untranslatable.uses(
        "a component of a record or a row, in " + TermPrinter.print(component));
  }

  @Override
  public List<String> visit(Term.Call call) {
    List<Term> arguments = call.arguments();
    return switch (call.operator()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> arithmetic(call.operator().spelling(), arguments);
      case REMAINDER -> arithmetic("\\", arguments);
      case KEY, DISTINCT, RECORD_KEY -> call.argument(0).accept(this);
      case LABEL -> formulas.with(arguments, edge -> atom("edge", edge.get(0), "_", value, "_"));
      case LABELS -> formulas.with(arguments, node -> atom("label", node.get(0), value));
      case COMMON -> concat(call.argument(0).accept(this), call.argument(1).accept(this));
      case LIST, COALESCE -> arguments.isEmpty() ? nothing() : alternatives(call);
      case CASE -> choice("case", call, call.argument(0), call.argument(1), call.argument(2));
      case OR, AND, NOT, EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, ALL_IN, IS_EMPTY, HAS_LABEL ->
          truth(call);
      case STARTS_WITH,
          ENDS_WITH,
          CONTAINS,
          CONCAT,
          LENGTH,
          NODES,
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
          AMONG_TOP ->
          throw Untranslatable.lacks(call.operator().spelling(), call);
    };
  }

  @Override
  public List<String> visit(Term.Apply apply) {
    String code = apply.function().code().datalog();
    if (code.isEmpty()) {
      throw Untranslatable.lacks(apply.function().spelling(), apply);
    }
    return formulas.with(
        apply.arguments(), values -> value + " = " + code.replace("%a", String.join(", ", values)));
  }

  @Override
  public List<String> visit(Term.Invoke invoke) {
    throw Untranslatable.uses("the Java function " + invoke.function().name());
  }

  @Override
  public List<String> visit(Term.OverGroup over) {
    throw Untranslatable.uses("an aggregate");
  }

  @Override
  public List<String> visit(Term.Along along) {
    throw Untranslatable.uses("an aggregate");
  }

  @Override
  public List<String> visit(Term.Holds holds) {
    throw new IllegalStateException("only a plan tests a rule in a term");
  }

  @Override
  public List<String> visit(Term.Subquery subquery) {
    return switch (subquery.asks()) {
      case EXISTS -> truth(subquery);
      case COUNT, COLLECT -> throw Untranslatable.uses(TermPrinter.print(subquery));
    };
  }

  private List<String> itself(Term term) {
    return formulas.with(List.of(term), only -> value + " = " + only.get(0));
  }

  private List<String> arithmetic(String sign, List<Term> operands) {
    return formulas.with(operands, values -> value + " = " + String.join(" " + sign + " ", values));
  }

  private List<String> alternatives(Term.Call call) {
    String item = program.fresh("V");
    List<List<String>> cases = new ArrayList<>();
    List<String> earlierMissing = new ArrayList<>();
    for (Term argument : call.arguments()) {
      cases.add(concat(formulas.member(item, argument), earlierMissing));
      if (call.operator() == Operator.COALESCE && cases.size() < call.arguments().size()) {
        earlierMissing.add("not " + formulas.some(argument));
      }
    }
    return List.of(formulas.relation(call.operator().spelling(), call, item, cases).apply(value));
  }

  private List<String> truth(Term condition) {
    return choice("truth", condition, condition, Terms.TRUE, Terms.FALSE);
  }

  private List<String> choice(String stem, Term whole, Term condition, Term yes, Term no) {
    String item = program.fresh("V");
    String test = formulas.test(condition);
    List<List<String>> cases =
        List.of(
            concat(formulas.member(item, yes), List.of(test)),
            concat(formulas.member(item, no), List.of("not " + test)));
    return List.of(formulas.relation(stem, whole, item, cases).apply(value));
  }

  /** Never holds, but binds the value as far as gringo's safety check can see. */
  private List<String> nothing() {
    return List.of(value + " = " + Program.MISSING, "0 = 1");
  }
}
