package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.Op;
import dev.pathsmith.processor.repository.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields for labels and properties, which are resolved once for each graph. */
public final class Bindings {
  private static final int ROWS_PER_METHOD = 400;

  private final Members members;
  private final Schema schema;

  /** Creates one. */
  public Bindings(Members members, Schema schema) {
    this.members = members;
    this.schema = schema;
  }

  /** The edges of a label, or with null of all, by the node that they leave or arrive at. */
  public String adjacency(@Nullable String label, boolean leaving) {
    return members.resolved("Adjacency", hint(label, leaving), rows(label, leaving));
  }

  /** As {@link #adjacency}, for a search that never asks for an edge. */
  public String neighbours(@Nullable String label, boolean leaving) {
    String hint = hint(label, leaving) + " nodes";
    return members.resolved("Adjacency", hint, Code.of("$L.merged()", rows(label, leaving)));
  }

  /** The edges of a hop, from its bound end. */
  public String hop(Op.Side side, boolean withEdges) {
    Constraint.Hop hop = side.hop();
    List<CodeBlock> pairs = new ArrayList<>();
    for (String label :
        hop.labels().negated() ? Collections.<String>singletonList(null) : hop.labels().names()) {
      for (boolean leaving : List.of(side.fromStart(), !side.fromStart())) {
        pairs.add(
            Code.of("$L", withEdges ? adjacency(label, leaving) : neighbours(label, leaving)));
      }
    }
    String hint =
        (hop.labels().negated() ? "any" : hop.labels().names().get(0))
            + (side.fromStart() ? " hop" : " hop back");
    return members.resolved(
        "Hop",
        hint,
        Code.of(
            "#Hop.$L(graph, $L)", hop.undirected() ? "undirected" : "directed", arguments(pairs)));
  }

  /** The nodes with a label. */
  public String label(String label) {
    return members.resolved("NodeLabel", label + " nodes", Code.of("graph.nodeLabel($S)", label));
  }

  /** The column that a property is read from. */
  public String column(Term.Property property) {
    return column(property.owner().type().is(Type.Kind.NODE), property.name());
  }

  /** A property of the nodes, or of the edges. */
  public String column(boolean ofNodes, String name) {
    List<String> keyed = ofNodes ? schema.keyedBy(name) : List.of();
    CodeBlock column =
        keyed.isEmpty()
            ? Code.of("graph.$L($S)", ofNodes ? "nodeColumn" : "edgeColumn", name)
            : Code.of("new #KeyedColumn(graph, $S, $L)", name, Code.strings(keyed));
    return members.resolved("Column", name + (ofNodes ? " of node" : " of edge"), column);
  }

  /** The rows of a hop; very many are listed by several methods, to keep each one small. */
  private CodeBlock arguments(List<CodeBlock> rows) {
    if (rows.size() <= ROWS_PER_METHOD) {
      return Code.list(rows);
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += ROWS_PER_METHOD) {
      CodeBlock some = Code.list(rows.subList(i, Math.min(rows.size(), i + ROWS_PER_METHOD)));
      CodeBlock body = Code.statement("return new #Adjacency[] {$L}", some);
      parts.add(
          Code.of("$L()", members.method("rows", ArrayTypeName.of(Code.type("Adjacency")), body)));
    }
    return Code.of(
        "$T.of($L).flatMap($T::stream).toArray(#Adjacency[]::new)",
        Stream.class,
        Code.list(parts),
        Arrays.class);
  }

  private static CodeBlock rows(@Nullable String label, boolean leaving) {
    String method = leaving ? "out" : "in";
    return label == null
        ? Code.of("graph.$LAny()", method)
        : Code.of("graph.$L($S)", method, label);
  }

  private static String hint(@Nullable String label, boolean leaving) {
    return (label == null ? "any" : label) + (leaving ? " out" : " in");
  }
}
