package dev.pathsmith.processor.emit.spark;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.pathsmith.processor.emit.code.Names;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.repository.Schema;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/** What the methods of one query's class share: names, fields and each other. */
final class Workspace {
  final Schema schema;

  /** Every property that the query reads of any edge. */
  final SortedSet<String> edgeProperties = new TreeSet<>();

  private final Names columnNames = new Names(Spark.RESERVED);
  private final Names javaNames =
      new Names(
          List.of(
              "java",
              "dev",
              "org",
              "graph",
              "row",
              "rows",
              "at",
              "search",
              "run",
              "answer",
              "link",
              "nodes",
              "edges",
              "property",
              "onerow",
              "everynode",
              "listednodes"));
  private final Map<Variable, String> columns = new HashMap<>();
  private final Map<String, String> fields = new HashMap<>();
  private final Deque<MethodSpec> methods = new ArrayDeque<>();

  Workspace(CheckedQuery query, Schema schema) {
    this.schema = schema;
    query.parameters().forEach(p -> fields.put(p.name(), javaName(p.name())));
  }

  /** The column that holds a variable. */
  String column(Variable variable) {
    String plain = variable.type().is(Type.Kind.EDGE) ? "edge" : "node";
    return columns.computeIfAbsent(
        variable, v -> newColumn(v.name().matches("\\W*") && !v.isNamed() ? plain : v.name()));
  }

  List<String> columns(Collection<Variable> variables) {
    return variables.stream().map(this::column).toList();
  }

  /** Holds a variable in a column that has its name already. */
  void place(Variable variable, String column) {
    columns.put(variable, column);
  }

  String newColumn(String hint) {
    return columnNames.lower(hint);
  }

  String javaName(String hint) {
    return javaNames.lower(hint);
  }

  String field(Term.Parameter parameter) {
    return Objects.requireNonNull(fields.get(parameter.name()));
  }

  /** Adds a method that returns a frame, and if {@code onRows} is given one called {@code rows}. */
  String method(String hint, boolean onRows, CodeBlock body) {
    String name = javaName(hint);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(Spark.FRAME)
            .addCode(body);
    if (onRows) {
      method.addParameter(Spark.FRAME, "rows");
    }
    // A method is finished after those that it calls, and reads best before them.
    methods.addFirst(method.build());
    return name;
  }

  List<MethodSpec> methods() {
    return List.copyOf(methods);
  }
}
