package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.RowTypes;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Arity;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Converts values to the Java types that a method's rows, or a function's parameters, declare. */
public final class ToJava {
  private final TermWriter terms;
  private final Members members;
  private final Variables variables;
  private final List<TypeVariableName> typeVariables;

  /** Creates one. */
  public ToJava(TermWriter terms) {
    this(terms, List.of());
  }

  /** Creates one for types that may name the type variables of a function. */
  ToJava(TermWriter terms, List<TypeVariableName> typeVariables) {
    this.typeVariables = typeVariables;
    this.terms = terms;
    this.members = terms.members;
    this.variables = terms.variables;
  }

  /** What a message calls a column. */
  public static String describe(String column) {
    return "the column '" + column + "'";
  }

  /** One row of a method's result, from a term for each column. */
  public CodeBlock row(ResultShape shape, ResultOp.Emit emit) {
    JavaType row = Objects.requireNonNull(shape.row());
    List<Projection.Column> columns = emit.columns();
    BiFunction<Integer, JavaType, CodeBlock> column =
        (index, target) ->
            convert(
                columns.get(index).term().type(),
                terms.raw(emit.values().get(index)),
                target,
                describe(columns.get(index).name()));
    return shape.byComponents()
        ? construct(row, columns.stream().map(Projection.Column::name).toList(), column)
        : column.apply(0, row);
  }

  /** If a row is just a node's key, the arguments that read it. */
  public Optional<CodeBlock> keyOfRow(ResultShape shape, ResultOp.Emit emit) {
    JavaType row = Objects.requireNonNull(shape.row());
    Projection.Column column = emit.columns().get(0);
    return !shape.byComponents() && column.term().type().isOne(Kind.NODE) && isKeyClass(row)
        ? Optional.of(keyArguments(terms.raw(emit.values().get(0)), row, describe(column.name())))
        : Optional.empty();
  }

  private static boolean isKeyClass(JavaType target) {
    return !target.is(Category.NODE, Category.NODE_RECORD)
        && !target.isCollection()
        && target.name().box().equals(target.erasure());
  }

  private CodeBlock keyArguments(CodeBlock node, JavaType target, String what) {
    return Code.of(
        "$L, $L, $T.class, $S", variables.graphOf(Kind.NODE, node), node, target.erasure(), what);
  }

  /** A value that is held in its type's own Java type. */
  CodeBlock convert(Type type, CodeBlock held, JavaType target, String what) {
    if (target.is(Category.OPTIONAL)) {
      return Code.of("#Optional.ofNullable($L)", convert(type, held, target.content(), what));
    }
    if (type.arity() == Arity.OPTIONAL) {
      return convert(type.with(Arity.MAYBE), variables.box(type, held), target, what);
    }
    boolean several =
        type.isGroup() || (!type.isSingle() && (!type.is(Kind.ANY) || !type.columns().isEmpty()));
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
    if (isPlain(type, target)) {
      return plain(
          type.arity() == Arity.PASSED_LIST ? Code.of("#Many.distinct($L)", held) : held,
          target,
          what);
    }
    CodeBlock one = Code.of("#Convert.one($L, $L, $S)", held, each(type, target, what), what);
    return target.name().isPrimitive() ? Code.of("#Convert.present($L, $S)", one, what) : one;
  }

  /** A function that converts each single value of a type. */
  private CodeBlock each(Type type, JavaType target, String what) {
    CodeBlock item = Code.of("$L", members.name("item"));
    Type one = type.with(Arity.ONE);
    return Code.of(
        "$L -> $L",
        item,
        isPlain(type, target)
            ? plain(item, target, what)
            : RowTypes.isByComponents(target, type.columns())
                ? Code.of("$L($L)", nestedRow(one, target), item)
                : single(one, variables.unbox(one, item), target, what));
  }

  private static boolean isPlain(Type type, JavaType target) {
    return !type.isStructure()
        && !type.is(Kind.KEYED_RECORD)
        && !(type.is(Kind.NODE) && target.is(Category.NODE, Category.NODE_RECORD))
        && !RowTypes.isByComponents(target, type.columns());
  }

  private CodeBlock single(Type type, CodeBlock held, JavaType target, String what) {
    if (RowTypes.isByComponents(target, type.columns())) {
      return Code.of("$L($L)", nestedRow(type, target), variables.box(type, held));
    }
    if (type.isId() && target.is(Category.NODE_RECORD, Category.EDGE_RECORD)) {
      return Code.of("$L($L)", new SchemaRecords(terms).method(target), held);
    }
    if (type.is(Kind.ROW)) {
      return Code.of(
          "#Convert.row($L)",
          Code.list(
              IntStream.range(0, type.columns().size())
                  .mapToObj(
                      i ->
                          entry(
                              type.columns().get(i),
                              Code.of("((#Tuple) $L).get($L)", held, i),
                              target))
                  .toList()));
    }
    if (type.is(Kind.KEYED_RECORD)) {
      return plain(
          Code.of(
              "((#KeyedRecord) $L).$L()",
              held,
              target.is(Category.NODE_RECORD) ? "components" : "key"),
          target,
          what);
    }
    if (type.is(Kind.NODE) && target.erasure().equals(ClassName.get(String.class))) {
      return Code.of(
          "#Convert.textKey($L, $L, $S)", variables.graphOf(Kind.NODE, held), held, what);
    }
    if (type.is(Kind.NODE) && !target.is(Category.NODE)) {
      return isKeyClass(target)
          ? Code.of("#Convert.key($L)", keyArguments(held, target, what))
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
    if (type.is(Kind.WHOLE) && target.name().equals(TypeName.DOUBLE)) {
      return Code.of("#Convert.toDouble($L, $S)", held, what);
    }
    TypeName primitive = Variables.javaType(type);
    return primitive.isPrimitive() && primitive.box().equals(target.name().box())
        ? held
        : plain(held, target, what);
  }

  private CodeBlock entry(Type.Column column, CodeBlock held, JavaType object) {
    return Code.of(
        "$S, $L", column.name(), convert(column.type(), held, object, describe(column.name())));
  }

  /** A method that builds a row of a COLLECT, which is a tuple or the value of its one column. */
  private String nestedRow(Type type, JavaType target) {
    List<Type.Column> columns = type.columns();
    String row = members.local("collected row");
    BiFunction<Integer, JavaType, CodeBlock> column =
        (index, field) ->
            convert(
                columns.get(index).type(),
                type.is(Kind.ROW)
                    ? Code.of("((#Tuple) $L).get($L)", row, index)
                    : Code.of("$L", row),
                field,
                describe(columns.get(index).name()));
    return members.once(
        List.of(target.name(), type, typeVariables),
        () ->
            members.genericMethod(
                "to " + target.simpleName(),
                typeVariables,
                target.name(),
                List.of(Code.parameter(Code.type("Object"), row)),
                Code.statement(
                    "return $L",
                    construct(target, columns.stream().map(Type.Column::name).toList(), column))));
  }

  private static CodeBlock construct(
      JavaType row, List<String> names, BiFunction<Integer, JavaType, CodeBlock> column) {
    return Code.of(
        "new $T($Z$L)",
        row.name(),
        Code.list(
            row.details().fields().stream()
                .map(field -> column.apply(names.indexOf(field.name()), field.type()))
                .toList()));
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
    if (target.name().isPrimitive()) {
      return Code.of("#Convert.required($L, $T.class, $S)", object, target.erasure(), what);
    }
    return target.name().equals(target.erasure())
        ? Code.of("#Convert.to($L, $T.class, $S)", object, target.erasure(), what)
        : Code.of(
            "#Convert.<$T>toGeneric($L, $T.class, $S)",
            target.name(),
            object,
            target.erasure(),
            what);
  }

  private static JavaType anything(JavaType like) {
    return new JavaType(ClassName.OBJECT, ClassName.OBJECT, like.category(), null, List.of(), "");
  }
}
