package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Variable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which variables the later parts of a query need. */
final class Reads {
  private Reads() {}

  static Set<Variable> ofTerms(Collection<Term> terms) {
    Set<Variable> read = new LinkedHashSet<>();
    terms.forEach(term -> read.addAll(Terms.reads(term)));
    return read;
  }

  static Set<Variable> ofActions(List<Action> actions) {
    return ofTerms(actions.stream().flatMap(action -> action.terms().stream()).toList());
  }

  static Set<Variable> ofTotals(List<Phase.Total> totals) {
    Set<Variable> read = new LinkedHashSet<>();
    for (Phase.Total total : totals) {
      read.addAll(Terms.reads(total.aggregation().argument()));
      read.addAll(ofTerms(total.by()));
    }
    return read;
  }

  static Set<Variable> ofProjection(@Nullable Projection projection) {
    Set<Variable> read = new LinkedHashSet<>();
    if (projection != null) {
      projection.columns().forEach(column -> read.addAll(Terms.reads(column.term())));
      projection.order().forEach(key -> read.addAll(Terms.reads(key.term())));
      read.addAll(ofTotals(projection.totals()));
    }
    return read;
  }

  static Set<Variable> ofPhases(List<Phase> phases) {
    Set<Variable> read = new LinkedHashSet<>();
    for (Phase phase : phases) {
      if (phase instanceof Phase.Match match) {
        match.constraints().forEach(constraint -> read.addAll(constraint.variables()));
      } else if (phase instanceof Phase.Window window) {
        read.addAll(ofTotals(window.totals()));
      } else if (phase instanceof Phase.Build build) {
        read.addAll(ofActions(build.actions()));
        read.addAll(build.kept());
      } else {
        read.addAll(((Phase.Join) phase).shared());
      }
    }
    return read;
  }

  static List<Term> refs(Collection<Variable> variables) {
    return variables.stream().<Term>map(Variable::ref).toList();
  }

  static Set<Variable> union(Collection<Variable> a, Collection<Variable> b) {
    Set<Variable> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }
}
