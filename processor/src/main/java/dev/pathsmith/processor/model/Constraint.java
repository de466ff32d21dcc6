package dev.pathsmith.processor.model;

import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Selector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a match must satisfy. Their order does not matter to the set of matches. */
public sealed interface Constraint {
  /** The variables that something else must have bound before this can be evaluated. */
  Set<Variable> requires();

  /** The variables that it can bind. */
  Set<Variable> offers();

  /** Every variable that it mentions. */
  default Set<Variable> variables() {
    Set<Variable> all = new LinkedHashSet<>(requires());
    all.addAll(offers());
    return all;
  }

  /** A variable is a node of the graph. */
  record IsNode(Variable node) implements Constraint {
    @Override
    public Set<Variable> requires() {
      return Set.of();
    }

    @Override
    public Set<Variable> offers() {
      return Set.of(node);
    }
  }

  /** One edge, with listed labels or any. It has a variable if anything reads it. */
  record Hop(Variable from, Variable to, @Nullable Variable edge, Labels labels, boolean undirected)
      implements Constraint {
    @Override
    public Set<Variable> requires() {
      return Set.of();
    }

    @Override
    public Set<Variable> offers() {
      return present(from, to, edge);
    }
  }

  /**
   * A path that matches an expression.
   *
   * @param path its variable, which it has exactly if it has a selector
   * @param edge what the steps' tests call their edge
   * @param node what the steps' tests call the node reached
   */
  record Link(
      Variable from,
      Variable to,
      Regex regex,
      Mode mode,
      @Nullable Selector selector,
      @Nullable Variable path,
      Variable edge,
      Variable node,
      Span span)
      implements Constraint {
    /** The {@code ?variables} that its steps can bind. */
    public List<Variable> valueVariables() {
      return regex
          .steps()
          .flatMap(step -> step.bindings().stream())
          .map(Regex.Binding::variable)
          .distinct()
          .toList();
    }

    @Override
    public Set<Variable> requires() {
      Set<Variable> read = new LinkedHashSet<>();
      regex.steps().forEach(step -> read.addAll(Terms.reads(step.test())));
      read.removeAll(List.of(edge, node));
      return read;
    }

    @Override
    public Set<Variable> offers() {
      Set<Variable> offered = present(from, to, path);
      offered.addAll(valueVariables());
      return offered;
    }
  }

  /** A condition holds. */
  record Condition(Term term) implements Constraint {
    @Override
    public Set<Variable> requires() {
      return Terms.reads(term);
    }

    @Override
    public Set<Variable> offers() {
      return Set.of();
    }
  }

  /** A variable is the value of a term, or if {@code each} one of its single values. */
  record Define(Variable variable, Term term, boolean each) implements Constraint {
    @Override
    public Set<Variable> requires() {
      return Terms.reads(term);
    }

    @Override
    public Set<Variable> offers() {
      return Set.of(variable);
    }
  }

  /**
   * The number of a subpattern's matches is within bounds. Counted edges and nodes are boxes too.
   *
   * @param outer the variables that are fixed from outside
   * @param counter holds the number
   * @param groups the groups that it gathers
   */
  record Box(
      List<Branch> branches,
      Set<Variable> outer,
      int min,
      int max,
      Variable counter,
      List<Variable> groups)
      implements Constraint {
    @Override
    public Set<Variable> requires() {
      return outer;
    }

    @Override
    public Set<Variable> offers() {
      Set<Variable> offered = new LinkedHashSet<>(groups);
      offered.add(counter);
      return offered;
    }
  }

  /**
   * One alternative of a box.
   *
   * @param counted the variables whose distinct assignments count, alike in every branch
   * @param gathered for a group of the box, the variable or inner group that feeds it here
   */
  record Branch(
      List<Constraint> constraints, List<Variable> counted, Map<Variable, Variable> gathered) {}

  private static Set<Variable> present(Variable from, Variable to, @Nullable Variable third) {
    Set<Variable> variables = new LinkedHashSet<>(List.of(from, to));
    if (third != null) {
      variables.add(third);
    }
    return variables;
  }
}
