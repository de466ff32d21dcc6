package dev.pathsmith.processor.emit.schema;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.pathsmith.processor.emit.code.Code;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Keeps a static method small, however many statements it has to run on one object. */
final class Batches {
  /** A name in a statement takes a few bytes of code for at least as many characters. */
  private static final int MAX_SIZE = 3000;

  private Batches() {}

  /**
   * The statements, or calls of methods that hold them, which are added to the class. These take
   * {@code subject}, whose type is the engine's, so they cannot clash with a user's methods.
   */
  static CodeBlock of(List<CodeBlock> statements, ParameterSpec subject, List<MethodSpec> methods) {
    List<List<CodeBlock>> batches = new ArrayList<>();
    int size = MAX_SIZE;
    for (CodeBlock statement : statements) {
      int more = Code.size(statement);
      if (size + more > MAX_SIZE) {
        batches.add(new ArrayList<>());
        size = 0;
      }
      batches.get(batches.size() - 1).add(statement);
      size += more;
    }
    if (batches.size() <= 1) {
      return Code.all(statements);
    }
    List<CodeBlock> calls = new ArrayList<>();
    for (List<CodeBlock> batch : batches) {
      MethodSpec method =
          MethodSpec.methodBuilder("part" + (calls.size() + 1))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameter(subject)
              .addCode(Code.all(batch))
              .build();
      methods.add(method);
      calls.add(Code.statement("$N($N)", method, subject));
    }
    return Code.all(calls);
  }
}
