package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;

/**
 * A Java expression, and how tightly it binds.
 *
 * @param code its text
 * @param looseness one of the constants here
 */
record Java(CodeBlock code, int looseness) {
  static final int PRIMARY = 0;
  static final int RELATION = 1;
  static final int AND = 2;
  static final int OR = 3;
  static final int TERNARY = 4;

  static Java primary(String format, Object... arguments) {
    return new Java(Code.of(format, arguments), PRIMARY);
  }

  /** Its text, in parentheses if it is looser than its place allows. */
  CodeBlock within(int allowed) {
    return looseness > allowed ? Code.of("($L)", code) : code;
  }
}
