package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.Term;

/** Where a scan gets its nodes, or its edges. */
public sealed interface Source {
  /** Every node. */
  record All() implements Source {}

  /** The nodes with these keys. */
  record Keys(Term keys) implements Source {}

  /** The nodes with a label. */
  record Labelled(String label) implements Source {}

  /** The elements whose property has one of these values, through an index. */
  record Indexed(Term.Property property, Term values) implements Source {}

  /** At least the nodes that an edge with this label leaves, or arrives at. */
  record WithEdge(String label, boolean leaving) implements Source {}
}
