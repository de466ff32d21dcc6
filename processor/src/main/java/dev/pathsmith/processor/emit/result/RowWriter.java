package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Converts columns to the Java types that a method declares. */
final class RowWriter {
  private final TermWriter terms;
  private final Members members;
  private final Variables variables;

  RowWriter(TermWriter terms) {
    this.terms = terms;
    this.members = terms.members;
    this.variables = terms.variables;
  }

  static String describe(Projection.Column column) {
    return "the column '" + column.name() + "'";
  }

  CodeBlock row(ResultShape shape, List<Projection.Column> columns) {
    JavaType row = Objects.requireNonNull(shape.row());
    if (!shape.byComponents()) {
      return column(columns.get(0), row);
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (JavaType.Component component : row.components()) {
      Projection.Column column =
          columns.stream().filter(c -> c.name().equals(component.name())).findFirst().orElseThrow();
      arguments.add(column(column, component.type()));
    }
    return construct(row, arguments);
  }

  private CodeBlock construct(JavaType record, List<CodeBlock> arguments) {
    return Code.of("new $T($Z$L)", record.name(), Code.list(arguments));
  }

  private CodeBlock column(Projection.Column column, JavaType target) {
    return convert(column.term().type(), terms.raw(column.value()), target, describe(column));
  }

  /** A value that is held in its type's own Java type. */
  private CodeBlock convert(Type type, CodeBlock held, JavaType target, String what) {
    if (target.is(Category.OPTIONAL)) {
      return Code.of("#Optional.ofNullable($L)", convert(type, held, target.content(), what));
    }
    boolean several =
        type.isGroup()
            || type.arity() == Arity.LIST
            || (type.arity() == Arity.MANY && !type.is(Kind.ANY));
    if (target.isCollection() || (several && target.is(Category.ANYTHING))) {
      boolean ordered =
          target.is(Category.LIST) || (!target.is(Category.SET) && type.arity() == Arity.LIST);
      JavaType element = target.isCollection() ? target.content() : anything(target);
      CodeBlock all =
          Code.of(
              "#Convert.$L($L, $L)",
              ordered ? "toList" : "toSet",
              variables.box(type, held),
              each(type, element, what));
      return target.isCollection() ? all : plain(all, target, what);
    }
    if (type.arity() == Arity.ONE) {
      return single(type, held, target, what);
    }
    boolean boxed =
        !type.isStructure()
            && !(type.is(Kind.NODE) && target.is(Category.NODE, Category.NODE_RECORD));
    return boxed
        ? plain(held, target, what)
        : Code.of("#Convert.one($L, $L, $S)", held, each(type, target, what), what);
  }

  /** A function that converts each single value of a type. */
  private CodeBlock each(Type type, JavaType target, String what) {
    String item = members.name("item");
    boolean isElement =
        type.isStructure()
            || (type.is(Kind.NODE) && target.is(Category.NODE, Category.NODE_RECORD));
    Type one = type.with(Arity.ONE);
    CodeBlock value = Code.of("$L", item);
    return Code.of(
        "$L -> $L",
        item,
        isElement
            ? single(one, variables.unbox(one, value), target, what)
            : plain(value, target, what));
  }

  private CodeBlock single(Type type, CodeBlock held, JavaType target, String what) {
    if (type.isId() && target.is(Category.NODE_RECORD, Category.EDGE_RECORD)) {
      return Code.of("$L($L)", members.once(target.name(), () -> recordMethod(target)), held);
    }
    if (type.is(Kind.NODE) && !target.is(Category.NODE)) {
      boolean direct = target.name().box().equals(target.erasure());
      return direct
          ? Code.of(
              "#Convert.key($L, $L, $T.class, $S)",
              variables.graphOf(Kind.NODE, held),
              held,
              target.erasure(),
              what)
          : plain(variables.box(type, held), target, what);
    }
    if (type.isId() || type.is(Kind.PATH)) {
      CodeBlock element = type.isId() ? element(type.kind(), held) : path(held);
      return target.is(Category.ANYTHING) && !target.name().equals(ClassName.OBJECT)
          ? plain(element, target, what)
          : element;
    }
    if (type.is(Kind.WHOLE) && target.erasure().equals(TypeName.INT.box())) {
      return Code.of("#Convert.toInt($L, $S)", held, what);
    }
    boolean same =
        Variables.javaType(type).isPrimitive()
            && Variables.javaType(type).box().equals(target.name().box());
    return same ? held : plain(held, target, what);
  }

  private CodeBlock element(Kind kind, CodeBlock id) {
    return Code.of(
        "$L.$L($L)", variables.graphOf(kind, id), kind == Kind.NODE ? "node" : "edge", id);
  }

  private CodeBlock path(CodeBlock walk) {
    CodeBlock id = Code.of("$L", members.name("id"));
    return Code.of(
        "#Convert.path(budget, $L, $L -> $L, $L -> $L)",
        walk,
        id,
        element(Kind.NODE, id),
        id,
        element(Kind.EDGE, id));
  }

  /** An object that only has to be checked, or widened if it is a number. */
  private static CodeBlock plain(CodeBlock object, JavaType target, String what) {
    CodeBlock converted =
        target.name().box().equals(target.erasure())
            ? Code.of("#Convert.to($L, $T.class, $S)", object, target.erasure(), what)
            : Code.of(
                "#Convert.<$T>toGeneric($L, $T.class, $S)",
                target.name(),
                object,
                target.erasure(),
                what);
    return target.name().isPrimitive()
        ? Code.of("#Convert.present($L, $S)", converted, what)
        : converted;
  }

  private static JavaType anything(JavaType like) {
    return new JavaType(ClassName.OBJECT, ClassName.OBJECT, like.category(), null, List.of(), "");
  }

  /** A method that reads a node or an edge as its schema record. */
  private String recordMethod(JavaType record) {
    boolean isNode = record.is(Category.NODE_RECORD);
    CodeBlock id = Code.of(isNode ? "node" : "edge");
    CodeBlock graph = variables.graphOf(isNode ? Kind.NODE : Kind.EDGE, id);
    boolean mayBeDeleted = !graph.equals(Code.of("graph"));
    List<CodeBlock> arguments = new ArrayList<>();
    for (JavaType.Component component : record.components()) {
      String what = record.simpleName() + "." + component.name();
      CodeBlock value;
      if (component.key()) {
        value = Code.of("$L.key(node)", graph);
      } else {
        CodeBlock column =
            mayBeDeleted
                ? Code.of("$L.$LColumn($S)", graph, id, component.name())
                : Code.of("$L", terms.bindings.column(isNode, component.name()));
        boolean required = component.type().element() == null;
        value =
            required
                ? Code.of("#Declared.present($L, $L, $S)", column, id, what)
                : Code.of("$L.get($L)", column, id);
      }
      arguments.add(convert(Type.UNKNOWN, value, component.type(), what));
    }
    MethodSpec method =
        MethodSpec.methodBuilder(members.name("to " + record.simpleName()))
            .addModifiers(Modifier.PRIVATE)
            .returns(record.name())
            .addParameter(TypeName.INT, id.toString())
            .addCode(
                Code.statement(
                    "#Declared.$L($L, $L, $S, $S)",
                    isNode ? "requireLabel" : "requireEdgeLabel",
                    graph,
                    id,
                    record.label(),
                    record.simpleName()))
            .addStatement("return $L", construct(record, arguments))
            .build();
    members.add(method);
    return method.name();
  }
}
