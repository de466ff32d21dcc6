package dev.pathsmith.processor.model;

import dev.pathsmith.processor.syntax.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thing that BUILD, CONSTRUCT or an update does for each row. */
public sealed interface Action {
  /** Finds or creates the node with a key; without one, creates a fresh node. */
  record MakeNode(Variable node, @Nullable Term key) implements Action {}

  /** Adds an edge; if {@code merge}, only if no equal one is there. */
  record MakeEdge(
      @Nullable Variable edge,
      Variable from,
      Term label,
      Variable to,
      Map<String, Term> properties,
      boolean merge)
      implements Action {}

  /** Adds or removes a node's label. */
  record Relabel(Variable node, String label, boolean add) implements Action {}

  /** Changes a property of a node or an edge. */
  record Assign(Variable target, String property, Update.How how, Term value) implements Action {}

  /** Deletes a node or an edge. */
  record Delete(Variable target, boolean detach) implements Action {}

  /** Copies a node, an edge or a path into the graph being constructed. */
  record Copy(Variable source) implements Action {}

  /** Does something for each member of a group or a list. */
  record ForEach(Variable member, Variable of, Action action) implements Action {}

  /** The terms that it evaluates, its operands among them. */
  default List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    if (this instanceof MakeNode make && make.key() != null) {
      terms.add(make.key());
    } else if (this instanceof MakeEdge make) {
      terms.addAll(List.of(make.from().ref(), make.label(), make.to().ref()));
      terms.addAll(make.properties().values());
    } else if (this instanceof Relabel relabel) {
      terms.add(relabel.node().ref());
    } else if (this instanceof Assign assign) {
      terms.addAll(List.of(assign.target().ref(), assign.value()));
    } else if (this instanceof Delete delete) {
      terms.add(delete.target().ref());
    } else if (this instanceof Copy copy) {
      terms.add(copy.source().ref());
    } else if (this instanceof ForEach each) {
      terms.add(each.of().ref());
      terms.addAll(each.action().terms());
    }
    return terms;
  }
}
