package dev.pathsmith.processor.explain.datalog;

import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What is known of the variables of one sequence of clauses. */
final class Scope {
  final Program program;

  /** The literals so far of the rule that the clauses become. */
  final List<String> body = new ArrayList<>();

  final Set<Variable> bound = new HashSet<>();

  /** Variables that are never missing, though their type allows it. */
  final Set<Variable> present = new HashSet<>();

  /** Variables that equal one literal or single-valued parameter: the bound arguments. */
  final Map<Variable, Term> fixed = new HashMap<>();

  /** A Datalog variable holds one value, so one that holds several is replaced by its term. */
  final Map<Variable, Term> aliases = new HashMap<>();

  private final Map<List<Variable>, String> ranges = new HashMap<>();

  Scope(Program program) {
    this.program = program;
  }

  /** The variables that a term reads once its aliases are replaced. */
  List<Variable> reads(Term term) {
    return resolve(Terms.reads(term));
  }

  List<Variable> resolve(Collection<Variable> variables) {
    Set<Variable> read = new LinkedHashSet<>();
    for (Variable variable : variables) {
      Term alias = aliases.get(variable);
      read.addAll(alias == null ? List.of(variable) : reads(alias));
    }
    return List.copyOf(read);
  }

  /** Literals that give these bound variables every combination that the body so far gives. */
  List<String> given(List<Variable> variables) {
    if (variables.isEmpty()) {
      return List.of();
    }
    if (!ranges.containsKey(variables)) {
      String atom = Program.atom(program.predicate("given"), program.names(variables));
      program.rule(atom, body);
      ranges.put(variables, atom);
    }
    return List.of(Objects.requireNonNull(ranges.get(variables)));
  }

  /** As {@link #given}, but it may give more where that saves a rule. */
  List<String> range(List<Variable> variables) {
    return variables.size() == 1 && variables.get(0).type().isId()
        ? List.of(anyOfItsKind(variables.get(0)))
        : given(variables);
  }

  /** The literal that gives a variable every node, or every edge. */
  String anyOfItsKind(Variable element) {
    return element.type().is(Type.Kind.NODE)
        ? Program.atom("node", program.name(element))
        : Program.atom("edge", program.name(element), "_", "_", "_");
  }
}
