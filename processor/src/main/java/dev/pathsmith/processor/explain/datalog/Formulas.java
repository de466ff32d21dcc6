package dev.pathsmith.processor.explain.datalog;

import static dev.pathsmith.processor.explain.datalog.Program.MISSING;
import static dev.pathsmith.processor.explain.datalog.Program.atom;
import static dev.pathsmith.processor.explain.datalog.Program.concat;

import dev.pathsmith.processor.algebra.Algebra;
import dev.pathsmith.processor.algebra.Demand;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Turns terms into literals. A term is a set of values, and a rule's body picks some member of it,
 * which is just what a comparison means. OR and NOT become predicates of their own.
 */
final class Formulas {
  private final Scope scope;
  private final Program program;

  /** Makes a helper's rule safe: it gives the variables every value that they can be asked with. */
  private final Function<List<Variable>, List<String>> range;

  Formulas(Scope scope, Function<List<Variable>, List<String>> range) {
    this.scope = scope;
    this.program = scope.program;
    this.range = range;
  }

  /** The literals that hold if a condition does. */
  List<String> holds(Term condition) {
    if (condition instanceof Term.Literal) {
      return condition.equals(Terms.TRUE) ? List.of() : List.of("0 = 1");
    }
    if (condition instanceof Term.Subquery subquery) {
      return List.of(exists(subquery));
    }
    if (!(condition instanceof Term.Call call)) {
      return member("true", condition);
    }
    List<Term> arguments = call.arguments();
    return switch (call.operator()) {
      case AND -> arguments.stream().flatMap(part -> holds(part).stream()).toList();
      case OR ->
          List.of(helper("either", call, List.of(), arguments.stream().map(this::holds).toList()));
      case NOT -> List.of(fails(call.argument(0)));
      case EQUAL -> equal(call.argument(0), call.argument(1));
      case LESS, AT_MOST, GREATER, AT_LEAST -> ordered(call);
      case IS_EMPTY -> List.of("not " + some(call.argument(0)));
      case ALL_IN -> List.of("not " + someOutside(call));
      case HAS_LABEL -> with(arguments, values -> atom("label", values));
      case COALESCE, CASE, LIST, KEY, DISTINCT, COMMON, RECORD_KEY, EXISTING ->
          member("true", call);
      case STARTS_WITH,
          ENDS_WITH,
          CONTAINS,
          ADD,
          SUBTRACT,
          CONCAT,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          LABELS,
          LABEL,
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
          OLD_EDGE,
          AMONG_TOP ->
          throw Untranslatable.lacks(call.operator().spelling(), call);
    };
  }

  /** The literals that hold if a variable or a constant is one of a term's values. */
  List<String> member(String value, Term term) {
    return term.accept(new Membership(scope, this, value));
  }

  /** As {@link #member}, but a term without values gives {@link Program#MISSING}. */
  List<String> memberOrMissing(String value, Term term) {
    if (term.type().arity() == Type.Arity.ONE) {
      return member(value, term);
    }
    List<List<String>> cases =
        List.of(member(value, term), List.of(value + " = " + MISSING, "not " + some(term)));
    return List.of(helper("value", term, List.of(value), cases));
  }

  /** The atom that holds if a condition does, which unlike a list of literals can be negated. */
  String test(Term condition) {
    return helper("test", condition, List.of(), List.of(holds(condition)));
  }

  private String exists(Term.Subquery subquery) {
    List<Variable> given = scope.reads(subquery);
    Scope inner =
        Stages.write(
            scope.nested(given, range.apply(given)),
            Algebra.of(subquery, Algebra.Rows.TABLES),
            Demand.WITNESS);
    return helper("exists", subquery, List.of(), List.of(inner.body));
  }

  private List<String> equal(Term a, Term b) {
    Term plain = plain(a).isPresent() || plain(b).isEmpty() ? a : b;
    List<String> literals = new ArrayList<>();
    String value = pick(plain, literals);
    return concat(literals, member(value, plain.equals(a) ? b : a));
  }

  private List<String> ordered(Term.Call call) {
    if (call.arguments().stream().anyMatch(side -> side.type().is(Type.Kind.ENUM))) {
      throw new Untranslatable("it orders enum constants, of which the facts hold only the names");
    }
    return with(call.arguments(), v -> String.join(" " + call.operator().spelling() + " ", v));
  }

  private String fails(Term condition) {
    List<String> literals = holds(condition);
    if (condition instanceof Term.Call call && literals.size() == 1) {
      List<String> sides = call.arguments().stream().flatMap(a -> plain(a).stream()).toList();
      if (call.operator() == Operator.EQUAL && sides.size() == 2) {
        return String.join(" != ", sides);
      }
    }
    return "not " + helper("test", condition, List.of(), List.of(literals));
  }

  /** The atom that holds if a term has a value. */
  String some(Term term) {
    return helper("some", term, List.of(), List.of(member(program.fresh("V"), term)));
  }

  private String someOutside(Term.Call allIn) {
    String value = program.fresh("V");
    Term all = allIn.argument(1);
    String inside = helper("within", all, List.of(value), List.of(member(value, all)));
    List<String> outside = concat(member(value, allIn.argument(0)), List.of("not " + inside));
    return helper("outside", allIn, List.of(), List.of(outside));
  }

  /** Picks a value of each term, and adds the literal that is made of them. */
  List<String> with(List<Term> terms, Function<List<String>, String> literal) {
    List<String> literals = new ArrayList<>();
    List<String> values = new ArrayList<>();
    terms.forEach(term -> values.add(pick(term, literals)));
    literals.add(literal.apply(values));
    return literals;
  }

  /** Names some value of a term, and adds the literals that make it one. */
  private String pick(Term term, List<String> literals) {
    Optional<String> plain = plain(term);
    if (plain.isPresent()) {
      return plain.get();
    }
    if (term instanceof Term.Ref ref && !scope.aliases.containsKey(ref.variable())) {
      literals.add(program.name(ref.variable()) + " != " + MISSING);
      return program.name(ref.variable());
    }
    String value = program.fresh("V");
    literals.addAll(member(value, term));
    return value;
  }

  /** The constant or variable for a term that always has exactly one value. */
  private Optional<String> plain(Term term) {
    if (term instanceof Term.Ref ref) {
      Variable variable = ref.variable();
      boolean one = variable.type().arity() == Type.Arity.ONE || scope.present.contains(variable);
      return one ? Optional.of(program.name(variable)) : Optional.empty();
    }
    return term instanceof Term.Literal literal
        ? Optional.ofNullable(literal.value()).map(Program::constant)
        : Optional.empty();
  }

  /** As {@link #helper}, for one more argument that can then be filled with anything. */
  UnaryOperator<String> relation(String stem, Term term, String last, List<List<String>> bodies) {
    String head = helper(stem, term, List.of(last), bodies);
    return value -> head.substring(0, head.length() - last.length() - 1) + value + ")";
  }

  /** Defines a predicate over what a term reads and some more arguments, and gives its head. */
  private String helper(String stem, Term term, List<String> more, List<List<String>> bodies) {
    List<Variable> reads = scope.reads(term);
    List<String> safety = range.apply(reads);
    String head = atom(program.predicate(stem), concat(program.names(reads), more));
    bodies.forEach(body -> program.rule(head, concat(safety, body)));
    return head;
  }
}
