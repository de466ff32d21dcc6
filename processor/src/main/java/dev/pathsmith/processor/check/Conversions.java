package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import java.util.List;
import java.util.stream.Collectors;

/** Rejects a column that can be known never to convert to its Java type. */
final class Conversions {
  private final SchemaRules schema;
  private final Projection.Column column;

  Conversions(SchemaRules schema, Projection.Column column) {
    this.schema = schema;
    this.column = column;
  }

  void require(JavaType target) {
    Type type = column.term().type();
    JavaType wanted = target.is(Category.OPTIONAL) ? target.content() : target;
    boolean several = wanted.is(Category.SET, Category.LIST, Category.COLLECTION);
    boolean collected =
        type.arity() == Arity.MANY
            && (column.term() instanceof Term.OverGroup
                || (column.aggregated() && column.term() instanceof Term.Ref));
    boolean mustBeSeveral = type.isGroup() || type.arity() == Arity.LIST || collected;
    if (mustBeSeveral && !several && !wanted.is(Category.ANYTHING, Category.PENDING)) {
      throw mismatch(
          collected ? type.with(Arity.GROUP) : type,
          target,
          "use a " + (type.arity() == Arity.LIST ? "List" : "Set") + " for it");
    }
    JavaType single = several ? wanted.content() : wanted;
    if (single.element() != null || single.is(Category.ARRAY, Category.VOID, Category.SUMMARY)) {
      throw mismatch(type, target, "a column is one value, or an Optional, Set or List of them");
    }
    if (!fits(type, single)) {
      throw mismatch(type, target, advice(type));
    }
    for (JavaType.Component component :
        isElement(single) ? single.components() : List.<JavaType.Component>of()) {
      JavaType held = component.type().content();
      if (held.element() != null
          || !isPlain(held)
          || component.type().is(Category.OTHER_COLLECTION, Category.STREAM)) {
        throw new Rejection(
            Span.NONE,
            single.simpleName()
                + "."
                + component.name()
                + " cannot be of type "
                + component.type().simpleName(),
            "a property is a plain value, or an Optional or Set of them");
      }
    }
  }

  private boolean fits(Type type, JavaType target) {
    if (target.is(Category.ANYTHING, Category.PENDING) || type.is(Kind.NOTHING)) {
      return true;
    }
    boolean labelled = isElement(target) && schema.canBe(type, target);
    return switch (type.kind()) {
      case NODE ->
          target.is(Category.NODE)
              || (target.is(Category.NODE_RECORD) ? labelled : fits(schema.key(type), target));
      case EDGE -> target.is(Category.EDGE) || (target.is(Category.EDGE_RECORD) && labelled);
      case PATH -> target.is(Category.PATH);
      case GRAPH -> target.is(Category.GRAPH);
      default -> isPlain(target) && JavaTypes.canEqual(type, JavaTypes.of(target));
    };
  }

  private static boolean isElement(JavaType type) {
    return type.is(Category.NODE_RECORD, Category.EDGE_RECORD);
  }

  private static boolean isPlain(JavaType type) {
    return !isElement(type)
        && !type.is(Category.NODE, Category.EDGE, Category.PATH, Category.GRAPH, Category.ARRAY);
  }

  private String advice(Type type) {
    String records =
        schema.records(type).stream().map(JavaType::simpleName).collect(Collectors.joining(" or "));
    return switch (type.kind()) {
      case NODE ->
          "use Node, "
              + (records.isEmpty() ? "a @NodeType record" : records)
              + " or the key's type";
      case EDGE -> "use Edge or " + (records.isEmpty() ? "an @EdgeType record" : records);
      case PATH -> "use GraphPath";
      case GRAPH -> "use Graph";
      case WHOLE -> "use long";
      case STRING -> "use String";
      case BOOLEAN -> "use boolean";
      default -> "";
    };
  }

  private Rejection mismatch(Type type, JavaType target, String help) {
    return new Rejection(
        column.span(),
        "the column '"
            + column.name()
            + "' is "
            + type.describe()
            + ", which cannot become "
            + target.simpleName(),
        help);
  }
}
