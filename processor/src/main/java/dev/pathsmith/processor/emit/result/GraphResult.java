package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import java.util.List;

/** The {@code Graph} of a CONSTRUCT. */
final class GraphResult implements ResultWriter {
  private final Members members;

  GraphResult(Members members) {
    this.members = members;
  }

  static CodeBlock begin(Members members) {
    members.exactVariable(Members.Section.VARIABLES, Code.type("Construction"), "construction");
    return Code.statement("construction = new #Construction(budget)");
  }

  @Override
  public CodeBlock run(List<String> parts) {
    return Code.all(
        begin(members), ResultWriter.callAll(parts), Code.statement("return construction.build()"));
  }
}
