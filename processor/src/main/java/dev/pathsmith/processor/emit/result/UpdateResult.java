package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import java.util.List;

/** An update without RETURN: nothing, or its summary. */
final class UpdateResult implements ResultWriter {
  private final boolean summary;

  UpdateResult(boolean summary) {
    this.summary = summary;
  }

  @Override
  public CodeBlock run(List<String> parts) {
    return Code.all(
        ResultWriter.callAll(parts),
        Code.statement("commit()"),
        summary ? Code.statement("return changes.summary()") : Code.all());
  }
}
