package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.ToJava;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.plan.op.ResultOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A lazy {@code Stream}: the nests return at each row, and are resumed for the next. */
final class StreamResult implements ResultWriter {
  private final ResultShape shape;
  private final TermWriter terms;

  StreamResult(ResultShape shape, TermWriter terms) {
    this.shape = shape;
    this.terms = terms;
  }

  @Override
  public boolean isLazy() {
    return true;
  }

  @Override
  public Nest add(ResultOp.Emit row, Nest inner) {
    CodeBlock value = new ToJava(terms).row(shape, row);
    return inner.emptied().pausing(Code.statement("row = $L", value));
  }

  @Override
  public CodeBlock run(List<String> parts) {
    Members members = terms.members;
    members.exactVariable(
        Members.Section.VARIABLES, Objects.requireNonNull(shape.row()).name(), "row");
    if (parts.size() == 1) {
      return Code.statement("return stream(() -> $L() && resuming, () -> row)", parts.get(0));
    }
    members.exactVariable(Members.Section.VARIABLES, TypeName.INT, "part");
    List<CodeBlock> statements = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      CodeBlock found =
          Code.block(Code.of("if ($L() && resuming)", parts.get(i)), Code.statement("return true"));
      statements.add(
          Code.block(Code.of("if (part == $L)", i), Code.all(found, Code.statement("part++"))));
    }
    statements.add(Code.statement("return false"));
    return Code.statement(
        "return stream(this::$L, () -> row)",
        members.method("next row", TypeName.BOOLEAN, Code.all(statements)));
  }
}
