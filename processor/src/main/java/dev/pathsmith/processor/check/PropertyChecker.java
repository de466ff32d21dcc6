package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Suggestions;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.syntax.Expr;
import java.util.List;

/** Types {@code owner.name}: a property of a node or an edge, or a part of a record or a row. */
final class PropertyChecker {
  private PropertyChecker() {}

  static Term check(Context context, Term owner, Expr.Property property) {
    if (owner.type().is(Kind.NODE, Kind.EDGE)) {
      return context.schema.property(owner, property.name());
    }
    if (context.isOpen
        && owner.type().equals(Type.UNKNOWN)
        && Terms.within(owner).anyMatch(Term.Parameter.class::isInstance)) {
      return new Term.Component(owner, property.name().text(), Type.UNKNOWN);
    }
    List<Type.Column> parts = partsOf(owner.type());
    String name = property.name().text();
    if (parts.isEmpty()) {
      throw new Rejection(
          property.span(),
          TermPrinter.print(owner) + " is " + owner.type().describe() + ", which has no properties",
          insteadOfProperty(owner, name));
    }
    return parts.stream()
        .filter(part -> part.name().equals(name))
        .findFirst()
        .map(part -> new Term.Component(owner, name, part.type()))
        .orElseThrow(
            () ->
                new Rejection(
                    property.name().span(),
                    TermPrinter.print(owner)
                        + " is "
                        + owner.type().describe()
                        + ", which has no '"
                        + name
                        + "'",
                    Suggestions.help(
                        name, parts.stream().map(Type.Column::name).toList(), "names")));
  }

  private static String insteadOfProperty(Term owner, String name) {
    if (owner.type().is(Kind.PATH)) {
      return "use length, cost, nodes or edges";
    }
    if (!owner.type().is(Kind.OTHER, Kind.ANY)) {
      return "";
    }
    if (List.of("year", "month", "day").contains(name)
        && (owner instanceof Term.Property || TimeTypes.isOfTime(owner.type()))) {
      return "write " + name + "(" + TermPrinter.print(owner) + ")";
    }
    return owner instanceof Term.Property
        ? "pass it to a @QueryFunction that reads its " + name
        : "pass a record, whose components read as properties";
  }

  private static List<Type.Column> partsOf(Type type) {
    JavaType java = type.java();
    if (java == null
        || !java.is(
            JavaType.Category.RECORD,
            JavaType.Category.NODE_RECORD,
            JavaType.Category.EDGE_RECORD)) {
      return type.is(Kind.ROW) ? type.columns() : List.of();
    }
    return java.details().fields().stream()
        .map(field -> new Type.Column(field.name(), JavaTypes.ofNullable(field.type())))
        .toList();
  }
}
