package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.ToJava;
import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.ResultShape.Container;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.repository.JavaType;
import dev.pathsmith.processor.repository.JavaType.Category;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Rows that are all found before the method returns. */
final class RowsResult implements ResultWriter {
  private final CheckedQuery query;
  private final ResultShape shape;
  private final TermWriter terms;
  private final JavaType row;
  private boolean hasSequences;

  RowsResult(CheckedQuery query, TermWriter terms) {
    this.query = query;
    this.shape = query.result();
    this.terms = terms;
    this.row = Objects.requireNonNull(shape.row());
  }

  @Override
  public Nest add(ResultOp.Emit emit, Nest inner) {
    boolean single =
        EnumSet.of(Container.ONE, Container.OPTIONAL, Container.NULLABLE)
            .contains(shape.container());
    hasSequences |= emit.columns().stream().anyMatch(column -> column.term().type().isSequence());
    ToJava toJava = new ToJava(terms);
    Optional<CodeBlock> key = single ? Optional.empty() : toJava.keyOfRow(shape, emit);
    return inner.after(
        key.isPresent()
            ? Code.statement("rows.addKey($L)", key.get())
            : Code.statement("rows.$L($L)", single ? "addOnly" : "add", toJava.row(shape, emit)));
  }

  @Override
  public CodeBlock run(List<String> parts) {
    TypeName type = ParameterizedTypeName.get(Code.type("Rows"), row.name().box());
    terms.members.add(
        Members.Section.SCRATCH,
        FieldSpec.builder(type, "rows", Modifier.PRIVATE, Modifier.FINAL)
            .initializer(Code.of("new #Rows<>(budget)"))
            .build());
    terms.members.onRelease(Code.statement("rows.clear()"));
    String result =
        switch (shape.container()) {
          case LIST -> "rows.toList()";
          case SET -> hasSequences || mayMerge(row) ? "rows.toMergedSet()" : "rows.toSet()";
          case STREAM -> "rows.toList().stream()";
          case OPTIONAL -> "rows.toOptional()";
          case NULLABLE -> "rows.orNull()";
          case CONSTRUCTED -> "rows.with(construction.build())";
          default -> "rows.only()";
        };
    CodeBlock begin =
        shape.container() == Container.CONSTRUCTED ? GraphResult.begin(terms.members) : Code.all();
    CodeBlock end =
        query.updates()
            ? Code.all(
                Code.statement("$T result = $L", query.method().returnType().name(), result),
                Code.statement("commit()"),
                Code.statement("return result"))
            : Code.statement("return $L", result);
    return Code.all(begin, ResultWriter.callAll(parts), end);
  }

  /** Whether rows that differ in the query may be equal in Java, as two edges' records may. */
  private static boolean mayMerge(JavaType type) {
    boolean keyless = type.components().stream().noneMatch(JavaType.Component::key);
    return (type.is(Category.NODE_RECORD, Category.EDGE_RECORD) && keyless)
        || (type.is(Category.OTHER) && type.details().fields().size() > 1)
        || (type.element() != null && mayMerge(type.content()))
        || type.components().stream().anyMatch(component -> mayMerge(component.type()));
  }
}
