package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.Schema;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.Pattern;
import dev.pathsmith.processor.syntax.Update;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds what an update writes to the schema. Without one, it allows everything. */
final class WriteRules {
  private final SchemaRules schema;

  private final List<Update> updates;

  /** Creates one for the updates of one part. */
  WriteRules(SchemaRules schema, List<Update> updates) {
    this.schema = schema;
    this.updates = updates;
  }

  String nodeLabel(Name label) {
    return schema.nodeLabel(label);
  }

  /** The labels that a node which may be new can have. */
  Set<String> newNode(Shape.Spot spot, @Nullable Term key) {
    if (!schema.isPresent()) {
      return Set.of();
    }
    Type type = typeOf(spot, Variable.hidden("node", Type.NODE).ref());
    requireRecordLabel(spot, key == null, type);
    if (key != null) {
      schema.requireComparable(Variable.hidden(spot.describe(), type).ref(), key, spot.span());
      return type.names();
    }
    if (type.names().isEmpty()) {
      throw new Rejection(
          spot.span(), "under a schema, a fresh node needs a label", "add one, as in (:Label)");
    }
    Type fresh = new Type(Kind.OTHER, Arity.ONE, Set.of("java.util.UUID"));
    if (!JavaTypes.canEqual(schema.key(type), fresh)) {
      throw new Rejection(
          spot.span(),
          "a fresh node gets a UUID key, but the key of this type is "
              + schema.key(type).describe(),
          "give it a key, as in (n = $key:Label)");
    }
    Set<String> given =
        spot.mentions.stream()
            .flatMap(node -> node.props().stream())
            .map(p -> p.name().text())
            .collect(Collectors.toSet());
    schema
        .records(type)
        .forEach(record -> requireComplete(record, spot.name(), given, spot.span()));
    return type.names();
  }

  /**
   * No record fits a node that has only a supertype's label. One with a key may be there already.
   */
  private void requireRecordLabel(Shape.Spot spot, boolean fresh, Type type) {
    List<Name> labels = spot.mentions.stream().flatMap(each -> each.labels().stream()).toList();
    if (labels.isEmpty()
        || !labels.stream().map(Name::text).allMatch(schema.declared.supertypes()::containsKey)) {
      return;
    }
    Name label = labels.get(0);
    String cause =
        label.text() + " is a supertype, so no record fits a new node with only that label";
    String help = "label it " + String.join(" or ", new TreeSet<>(type.names()));
    if (fresh) {
      throw new Rejection(label.span(), cause, help);
    }
    schema.notes.add(label.span(), cause, help + ", or MATCH it first if it must be there");
  }

  /** The type of a node in a chain: what its labels say, or else what was known of it. */
  Type typeOf(Shape.Spot spot, Term.Ref node) {
    Set<String> labels =
        spot.mentions.stream()
            .flatMap(each -> each.labels().stream())
            .map(this::nodeLabel)
            .collect(Collectors.toSet());
    return new Type(
        Kind.NODE, Arity.ONE, labels.isEmpty() ? node.type().names() : narrowest(labels));
  }

  /** The type of a new edge. */
  Type newEdge(Pattern.EdgeLink link, Type from, Type to, Map<String, Term> properties) {
    Type type = schema.edge(schema.edgeLabels(link.labels(), false));
    if (!schema.isPresent()) {
      return type;
    }
    String label = link.labels().get(0).text();
    List<Schema.EdgeType> declared =
        schema.declared.edges().stream().filter(e -> e.label().equals(label)).toList();
    Schema.EdgeType fitting =
        declared.stream()
            .filter(edge -> allows(edge.from(), from) && allows(edge.to(), to))
            .findFirst()
            .orElseThrow(
                () ->
                    new Rejection(
                        link.span(),
                        "the schema has no "
                            + label
                            + " edge from "
                            + either(from)
                            + " to "
                            + either(to),
                        "it joins " + declared.get(0).from() + " to " + declared.get(0).to()));
    Type narrowed =
        schema.edge(
            edge -> declared.contains(edge) && allows(edge.from(), from) && allows(edge.to(), to));
    for (Pattern.Prop prop : link.props()) {
      assign(
          narrowed,
          prop.name(),
          Objects.requireNonNull(properties.get(prop.name().text())),
          Update.How.REPLACE);
    }
    requireComplete(fitting.type(), link.name(), properties.keySet(), link.span());
    return narrowed;
  }

  void assign(Type owner, Name property, Term value, Update.How how) {
    Type declared = schema.property(owner, property);
    if (!schema.isPresent()) {
      return;
    }
    String name = property.text();
    schema.notes.constants(declared, value, property.span());
    Type given = value.type().is(Kind.NODE) ? schema.key(value.type()) : value.type();
    boolean fraction =
        declared.is(Kind.WHOLE) && value instanceof Term.Literal && given.is(Kind.NUMBER);
    String fault = null;
    if (schema.isKey(owner, name)) {
      fault = "is the node's key, which cannot be set";
    } else if (!JavaTypes.canEqual(declared, given) || fraction) {
      fault =
          "is "
              + (fraction ? "a whole number" : declared.describe())
              + ", but "
              + TermPrinter.print(value)
              + " is not";
    } else if (given.is(Kind.NOTHING) && schema.isRequired(owner, name)) {
      fault = "is required, so it cannot be removed";
    } else if (declared.isSingle() && (how != Update.How.REPLACE || isSeveral(value))) {
      fault = "holds one value, and not a Set";
    }
    if (fault != null) {
      throw new Rejection(property.span(), "under the schema, '" + name + "' " + fault);
    }
  }

  /** A node's label, and then those of its supertypes, which go with it. */
  List<String> withSupertypes(Name label) {
    String name = nodeLabel(label);
    return schema.declared.nodes().stream()
        .filter(node -> node.label().equals(name))
        .findFirst()
        .map(schema.declared::labelsOf)
        .orElse(List.of(name));
  }

  private Set<String> narrowest(Set<String> labels) {
    Set<String> records = new HashSet<>(labels);
    records.removeAll(schema.declared.supertypes().keySet());
    return records.isEmpty() ? schema.recordsUnder(labels) : records;
  }

  private static boolean isSeveral(Term value) {
    return (value instanceof Term.Call call && call.operator() == Operator.LIST)
        ? call.arguments().size() > 1
        : !value.type().isSingle() && !value.type().is(Kind.ANY);
  }

  private boolean isSet(@Nullable Name element, String property) {
    return element != null
        && updates.stream()
            .anyMatch(
                update ->
                    update instanceof Update.Assign set
                        && set.target().text().equals(element.text())
                        && set.property().text().equals(property));
  }

  private void requireComplete(
      JavaType record, @Nullable Name element, Set<String> given, Span span) {
    for (JavaType.Component component : record.components()) {
      if (!component.key()
          && component.type().element() == null
          && !given.contains(component.name())
          && !isSet(element, component.name())) {
        throw new Rejection(
            span,
            record.simpleName() + " requires the property '" + component.name() + "'",
            "add {" + component.name() + ": ...}, or declare it as an Optional");
      }
    }
  }

  private static boolean allows(List<String> ends, Type node) {
    return node.names().isEmpty() || !Collections.disjoint(ends, node.names());
  }

  private static String either(Type node) {
    return node.names().isEmpty() ? "any node" : String.join(" or ", node.names());
  }
}
