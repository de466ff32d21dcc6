package dev.pathsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.function.Function;

/**
 * A nest of loops, written from the inside out. It is the body of a method that returns true to end
 * early.
 *
 * <p>A resumable nest serves a lazy stream. It returns at each row with {@code resuming} set;
 * called again, it skips every test and assignment on its way back to that place.
 */
public final class Nest {
  /** The most code for one method, in the units of {@link Code#size}. */
  public static final int MAX_SIZE = 2500;

  private static final int MAX_DEPTH = 8;

  private final Members members;
  private final boolean resumable;
  private final CodeBlock code;
  private final int depth;
  private final boolean returns;

  private Nest(Members members, boolean resumable, CodeBlock code, int depth, boolean returns) {
    this.members = members;
    this.resumable = resumable;
    this.code = code;
    this.depth = depth;
    this.returns = returns;
  }

  /** A nest with nothing in it yet. */
  public static Nest empty(Members members, boolean resumable) {
    return new Nest(members, resumable, Code.all(), 0, false);
  }

  /** Its statements. */
  public CodeBlock code() {
    return code;
  }

  /** Other statements in its place. */
  public Nest replacedBy(CodeBlock statements) {
    return new Nest(members, resumable, statements, depth + 1, false);
  }

  /** A nest that ends at once. */
  public Nest stop() {
    return new Nest(members, resumable, Code.statement("return true"), 0, true);
  }

  /** These statements, and then this nest. */
  public Nest after(CodeBlock... statements) {
    CodeBlock first = Code.all(statements);
    CodeBlock guarded =
        resumable && !first.isEmpty() ? Code.block(Code.of("if (!resuming)"), first) : first;
    return new Nest(members, resumable, Code.all(guarded, code), depth, returns);
  }

  /** This nest, and then a statement, which a stream reaches only once the nest is finished. */
  public Nest then(CodeBlock statement) {
    return new Nest(members, resumable, Code.all(code, statement), depth, false);
  }

  /** This nest, and then the end if a condition holds. */
  public Nest thenStopIf(CodeBlock condition) {
    return new Nest(members, resumable, Code.all(code, stopIf(condition)), depth, false);
  }

  /** This nest, if a condition holds. */
  public Nest when(CodeBlock condition) {
    return replacedBy(Code.block(Code.of("if ($L)", unlessResuming(condition)), code));
  }

  /** This nest, for as long as a condition holds. */
  public Nest whilst(CodeBlock condition) {
    return replacedBy(Code.block(Code.of("while ($L)", unlessResuming(condition)), ticking()));
  }

  /** This nest for each index below a bound, after the statements that read the index. */
  public Nest counting(CodeBlock bound, Function<String, CodeBlock> read) {
    return stepping(
        Code.of("0"), at -> Code.of("$L < $L", at, bound), at -> Code.of("$L++", at), read);
  }

  /** This nest in a {@code for} loop over an {@code int}, after the statements that read it. */
  public Nest stepping(
      CodeBlock first,
      Function<String, CodeBlock> condition,
      Function<String, CodeBlock> step,
      Function<String, CodeBlock> read) {
    String at =
        resumable
            ? members.variable(Members.Section.VARIABLES, TypeName.INT, "at")
            : members.name("at");
    CodeBlock start =
        resumable
            ? Code.of("$L = resuming ? $L : $L", at, at, first)
            : Code.of("int $L = $L", at, first);
    CodeBlock head = Code.of("for ($L; $L; $L)", start, condition.apply(at), step.apply(at));
    return replacedBy(Code.block(head, after(read.apply(at)).ticking()));
  }

  /** This nest, moved to a method of its own if it has grown too large or too deep. */
  public Nest bounded() {
    return depth > MAX_DEPTH || Code.size(code) > MAX_SIZE ? called("proceed") : this;
  }

  /** A call of this nest, which moves to a method of its own. */
  public Nest called(String hint) {
    return new Nest(members, resumable, stopIf(Code.of("$L()", toMethod(hint))), 1, false);
  }

  /** Whether it is small enough to be written more than once. */
  public boolean isShort() {
    return depth == 0 && Code.size(code) < 200;
  }

  /** Makes it a method, and returns the name. */
  public String toMethod(String hint) {
    return members.method(
        hint, TypeName.BOOLEAN, returns ? code : Code.all(code, Code.statement("return false")));
  }

  private CodeBlock ticking() {
    return Code.all(Code.statement("budget.tick()"), code);
  }

  private CodeBlock unlessResuming(CodeBlock condition) {
    return resumable ? Code.of("resuming || $L", condition) : condition;
  }

  private static CodeBlock stopIf(CodeBlock condition) {
    return Code.block(Code.of("if ($L)", condition), Code.statement("return true"));
  }
}
