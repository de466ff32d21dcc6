package dev.pathsmith.processor.check;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.ResultShape.Container;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import java.util.List;
import java.util.Objects;

/** Matches a method's return type with what its query gives. */
final class ResultChecker {
  private final Context context;
  private final JavaType returned;

  ResultChecker(Context context) {
    this.context = context;
    this.returned = context.method.returnType();
  }

  ResultShape check(List<CheckedQuery.Part> parts) {
    CheckedQuery.Part first = parts.get(0);
    Projection projection = first.projection();
    if (returned.is(Category.PENDING)
        || (projection != null && returned.content().is(Category.PENDING))) {
      return new ResultShape(Container.ONE, returned, false);
    }
    if (returned.is(Category.DATASET)) {
      requireOnlyRows(first);
    }
    if (projection == null) {
      return new ResultShape(withoutRows(first), null, false);
    }
    Container container = withRows(first);
    JavaType row = container == Container.ONE ? returned : returned.content();
    if (container == Container.DATASET && row.is(Category.SPARK_ROW)) {
      return new ResultShape(container, row, false);
    }
    List<String> names = projection.columns().stream().map(Projection.Column::name).toList();
    boolean byComponents =
        names.size() > 1
            ? row.is(Category.RECORD, Category.NODE_RECORD, Category.EDGE_RECORD)
            : isRowRecord(row, projection.columns().get(0));
    if (!byComponents && names.size() > 1) {
      throw new Rejection(
          projection.columns().get(1).span(),
          "the query has " + names.size() + " columns, but " + row.simpleName() + " holds one",
          "return a record with the components " + String.join(", ", names));
    }
    for (CheckedQuery.Part part : parts) {
      List<Projection.Column> columns = Objects.requireNonNull(part.projection()).columns();
      if (byComponents) {
        components(row, columns, names);
      } else {
        new Conversions(context.schema, columns.get(0)).require(row);
      }
    }
    return new ResultShape(container, row, byComponents);
  }

  /** A record holds a single column if it has a component of that name, or cannot be its value. */
  private static boolean isRowRecord(JavaType row, Projection.Column column) {
    Type type = column.term().type();
    boolean named = row.components().stream().anyMatch(c -> c.name().equals(column.name()));
    if (!row.is(Category.RECORD)) {
      return named && !type.is(Type.Kind.NODE, Type.Kind.EDGE);
    }
    boolean isValue = type.names().contains(row.erasure().toString());
    return !isValue && (named || !type.is(Type.Kind.NODE, Type.Kind.ANY, Type.Kind.OTHER));
  }

  private void components(JavaType row, List<Projection.Column> columns, List<String> names) {
    for (JavaType.Component component : row.components()) {
      Projection.Column column =
          columns.stream()
              .filter(each -> each.name().equals(component.name()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Rejection(
                          columns.get(0).span().to(columns.get(columns.size() - 1).span()),
                          "no column is named '"
                              + component.name()
                              + "', which "
                              + row.simpleName()
                              + " needs",
                          "name one with AS "
                              + component.name()
                              + "; the columns are: "
                              + String.join(", ", names)));
      new Conversions(context.schema, column).require(component.type());
    }
    for (Projection.Column column : columns) {
      if (row.components().stream().noneMatch(c -> c.name().equals(column.name()))) {
        throw new Rejection(
            column.span(),
            row.simpleName() + " has no component for the column '" + column.name() + "'",
            "add one, or leave the column out");
      }
    }
  }

  private static void requireOnlyRows(CheckedQuery.Part part) {
    if (!part.updates().isEmpty() || !part.constructs().isEmpty()) {
      throw new Rejection(
          Span.NONE,
          "Spark mode lacks " + (part.updates().isEmpty() ? "CONSTRUCT" : "updates"),
          "RETURN the rows, and write them with Spark");
    }
    if (part.projection() == null) {
      throw new Rejection(
          Span.NONE, "Spark mode lacks queries without RETURN", "add one, and ask isEmpty()");
    }
  }

  private Container withoutRows(CheckedQuery.Part part) {
    if (!part.constructs().isEmpty()) {
      require(returned.is(Category.GRAPH), "CONSTRUCT gives a Graph", "declare it to return Graph");
      return Container.GRAPH;
    }
    if (!part.updates().isEmpty()) {
      require(
          returned.is(Category.VOID, Category.SUMMARY),
          "an update without RETURN gives no rows",
          "declare it to return void or UpdateSummary, or add a RETURN");
      return returned.is(Category.VOID) ? Container.VOID : Container.SUMMARY;
    }
    require(
        returned.is(Category.BOOLEAN),
        "a query without RETURN tells only whether there is a match",
        "add a RETURN, or declare it to return boolean");
    return Container.EXISTS;
  }

  private Container withRows(CheckedQuery.Part part) {
    if (!part.constructs().isEmpty()) {
      require(
          returned.is(Category.CONSTRUCTED),
          "CONSTRUCT with RETURN gives a Graph and rows",
          "declare it to return Constructed<Row>");
      return Container.CONSTRUCTED;
    }
    require(
        !returned.is(
            Category.VOID,
            Category.SUMMARY,
            Category.CONSTRUCTED,
            Category.OTHER_COLLECTION,
            Category.ARRAY),
        "RETURN gives rows",
        "declare it to return a List, Set, Stream or Optional of rows, or one row");
    return switch (returned.category()) {
      case LIST, COLLECTION -> Container.LIST;
      case SET -> Container.SET;
      case STREAM -> Container.STREAM;
      case DATASET -> Container.DATASET;
      case OPTIONAL -> Container.OPTIONAL;
      default -> Container.ONE;
    };
  }

  private void require(boolean holds, String gives, String help) {
    if (!holds) {
      throw new Rejection(
          Span.NONE,
          gives + ", but " + context.method.name() + " returns " + returned.simpleName(),
          help);
    }
  }
}
