package dev.pathsmith.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A nest of loops, written from the inside out. It is the body of a method that may end early.
 *
 * <p>A resumable nest serves a lazy stream. It returns at each row with {@code resuming} set;
 * called again, it skips every {@link Prelude} on its way back to that place.
 */
public final class Nest {
  /** The most code for one method, in the units of {@link Code#size}. */
  public static final int MAX_SIZE = 2500;

  private static final int MAX_DEPTH = 8;
  private static final int SMALL = 200;

  private enum Stops {
    NEVER,
    SOMETIMES,
    ALWAYS
  }

  private final Members members;
  private final boolean resumable;
  private final List<Statement> body;
  private final int depth;
  private final Stops stops;

  private Nest(Members members, boolean resumable, List<Statement> body, int depth, Stops stops) {
    this.members = members;
    this.resumable = resumable;
    this.body = body;
    this.depth = depth;
    this.stops = stops;
  }

  /** A nest with nothing in it yet. */
  public static Nest empty(Members members, boolean resumable) {
    return new Nest(members, resumable, List.of(), 0, resumable ? Stops.SOMETIMES : Stops.NEVER);
  }

  /** A nest of the same sort with nothing in it. */
  public Nest emptied() {
    return empty(members, resumable);
  }

  /** Whether it serves a lazy stream. */
  public boolean isResumable() {
    return resumable;
  }

  /** Whether it may end early. */
  public boolean mayStop() {
    return stops != Stops.NEVER;
  }

  /** A nest that ends at once. */
  public Nest stop() {
    return new Nest(members, resumable, List.of(new Statement.Stop()), 0, Stops.ALWAYS);
  }

  /** A nest that hands a stream the row that a statement has made, and ends when it is resumed. */
  public Nest pausing(CodeBlock makeRow) {
    Statement pause = new Statement.Text(Code.all(makeRow, Code.statement("resuming = true")));
    return with(
        List.of(
            new Statement.UnlessResuming(List.of(pause, new Statement.Stop())),
            new Statement.Text(Code.statement("resuming = false"))),
        Stops.SOMETIMES);
  }

  /** The one of these nests whose number an expression gives. */
  public Nest oneOf(CodeBlock number, List<Nest> cases) {
    return enclosing(
        new Statement.Switch(
            new Statement.Text(number), cases.stream().map(each -> each.body).toList()),
        cases.stream().anyMatch(Nest::mayStop));
  }

  /** These statements, and then this nest. */
  public Nest after(CodeBlock... statements) {
    CodeBlock first = Code.all(statements);
    return first.isEmpty() ? this : with(preceded(new Statement.Text(first)), stops);
  }

  /** The end if a condition holds, and otherwise this nest. */
  public Nest unlessStopping(CodeBlock condition) {
    return with(preceded(stopIf(condition)), stops == Stops.NEVER ? Stops.SOMETIMES : stops);
  }

  /** This nest, and then a statement, which a stream reaches only once the nest is finished. */
  public Nest then(CodeBlock statement) {
    return stops == Stops.ALWAYS || statement.isEmpty()
        ? this
        : with(joined(body, List.of(new Statement.Text(statement))), stops);
  }

  /** This nest, and then another. */
  public Nest then(Nest next) {
    return stops == Stops.ALWAYS
        ? this
        : new Nest(
            members,
            resumable,
            joined(body, next.body),
            Math.max(depth, next.depth),
            next.mayStop() ? next.stops : stops);
  }

  /** This nest, and then the end if a condition holds. */
  public Nest thenStopIf(CodeBlock condition) {
    return then(stopping(condition));
  }

  /** This nest, if a condition holds. */
  public Nest when(CodeBlock condition) {
    return enclosing(Statement.If.of(condition, resumable, body), mayStop());
  }

  /** As {@link #when}, but a stream tests the condition again when it is resumed. */
  public Nest whenever(CodeBlock condition) {
    return enclosing(Statement.If.of(condition, false, body), mayStop());
  }

  /** This nest, for as long as a condition holds. */
  public Nest whilst(CodeBlock condition) {
    Prelude prelude = Prelude.of(body);
    if (prelude.isEmpty()) {
      return loop(
          Code.of(resumable ? "while (resuming || $L)" : "while ($L)", condition), ticking(body));
    }
    List<Statement> steps = ticking(prelude.steps());
    Statement advance =
        prelude.tests()
            ? new Statement.Loop(new Statement.Text(Code.of("while ($L)", condition)), steps)
            : Statement.If.of(condition, false, steps);
    String next =
        members.method(
            "next " + prelude.subject(),
            TypeName.BOOLEAN,
            MethodBody.ANSWERING.whole(List.of(advance)));
    return loop(Code.of("while (resuming || $L())", next), prelude.rest());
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
    if (resumable) {
      String at = members.variable(Members.Section.VARIABLES, TypeName.INT, "at");
      return after(read.apply(at), Code.statement("$L", step.apply(at)))
          .whilst(condition.apply(at))
          .after(Code.statement("$L = $L", at, first));
    }
    String at = members.name("at");
    CodeBlock start = Code.of("int $L = $L", at, first);
    // A step that is never reached would be dead code, which ecj warns of.
    CodeBlock head =
        Code.of(
            "for ($L; $L; $L)",
            start,
            condition.apply(at),
            stops == Stops.ALWAYS ? "" : step.apply(at));
    return loop(head, ticking(after(read.apply(at)).body));
  }

  /** This nest for each node in one row of an adjacency, after the statements that read it. */
  public Nest overRow(String rows, CodeBlock owner, UnaryOperator<CodeBlock> read) {
    if (resumable || stops == Stops.ALWAYS) {
      return stepping(
          Code.of("$L.begin($L)", rows, owner),
          at -> Code.of("$L < $L.end($L)", at, rows, owner),
          at -> Code.of("$L++", at),
          at -> read.apply(Code.of("$L.neighbours($L)[$L]", rows, owner, at)));
    }
    String row = members.name("neighbours");
    String at = members.name("at");
    String end = members.name("end");
    CodeBlock reading = read.apply(Code.of("$L[$L]", row, at));
    return loop(Code.of("for (; $L < $L; $L++)", at, end, at), after(reading).body)
        .after(
            reading.isEmpty()
                ? Code.all()
                : Code.statement("int[] $L = $L.neighbours($L)", row, rows, owner),
            Code.statement("int $L = $L.begin($L)", at, rows, owner),
            Code.statement("int $L = $L.end($L)", end, rows, owner),
            Code.statement("budget.spend($L - $L)", end, at));
  }

  /** This nest, moved to a method of its own if it has grown too large or too deep. */
  public Nest bounded() {
    return depth > MAX_DEPTH || Statement.sizeOf(body) > MAX_SIZE ? called("proceed") : this;
  }

  /** This nest in a form that is small enough to be written more than once. */
  public Nest shared() {
    return isSmall() ? this : called("proceed");
  }

  /** A call of this nest, which moves to a method of its own. */
  public Nest called(String hint) {
    return mayStop()
        ? stopping(Code.of("$L()", toMethod(hint)))
        : new Nest(
            members, resumable, List.of(new Statement.Text(toStatement(hint))), 0, Stops.NEVER);
  }

  /** Makes it a method that says whether it ended early, and returns the name. */
  public String toMethod(String hint) {
    Prelude prelude = Prelude.of(body);
    if (!prelude.tests() || prelude.steps().size() == 1) {
      return members.method(hint, TypeName.BOOLEAN, answering());
    }
    String enter =
        members.method(
            "begin " + hint, TypeName.BOOLEAN, MethodBody.ANSWERING.whole(prelude.steps()));
    Statement entered = Statement.If.of(Code.of("$L()", enter), true, prelude.rest());
    return members.method(hint, TypeName.BOOLEAN, MethodBody.ANSWERING.whole(List.of(entered)));
  }

  /** The body of a method that says whether it ended early. */
  public CodeBlock answering() {
    return MethodBody.ANSWERING.whole(body);
  }

  /** The body of a method whose early end means nothing to its caller. */
  public CodeBlock procedure() {
    return MethodBody.VOID.whole(body);
  }

  /** Makes it such a method, and returns the name. */
  public String toProcedure(String hint) {
    return members.method(hint, TypeName.VOID, procedure());
  }

  /** A call of {@link #toProcedure}. */
  public CodeBlock toStatement(String hint) {
    return Code.statement("$L()", toProcedure(hint));
  }

  /** Statements that run it and go on, however it ends. */
  public CodeBlock contained(String hint) {
    return mayStop() ? toStatement(hint) : procedure();
  }

  /** As {@link #contained}, but only a few statements stay in their place. */
  public CodeBlock brief(String hint) {
    return isSmall() ? contained(hint) : toStatement(hint);
  }

  private boolean isSmall() {
    return !resumable && depth == 0 && Statement.sizeOf(body) < SMALL;
  }

  private Nest with(List<Statement> statements, Stops ending) {
    return new Nest(members, resumable, statements, depth, ending);
  }

  private Nest enclosing(Statement block, boolean mayStop) {
    return new Nest(
        members, resumable, List.of(block), depth + 1, mayStop ? Stops.SOMETIMES : Stops.NEVER);
  }

  private Nest loop(CodeBlock head, List<Statement> statements) {
    return enclosing(new Statement.Loop(new Statement.Text(head), statements), mayStop());
  }

  private Nest stopping(CodeBlock condition) {
    return new Nest(members, resumable, List.of(stopIf(condition)), 0, Stops.SOMETIMES);
  }

  private List<Statement> preceded(Statement first) {
    if (!resumable) {
      return joined(List.of(first), body);
    }
    return !body.isEmpty() && body.get(0) instanceof Statement.UnlessResuming fresh
        ? joined(
            List.of(new Statement.UnlessResuming(joined(List.of(first), fresh.body()))),
            body.subList(1, body.size()))
        : joined(List.of(new Statement.UnlessResuming(List.of(first))), body);
  }

  private static List<Statement> ticking(List<Statement> body) {
    return joined(List.of(new Statement.Text(Code.statement("budget.tick()"))), body);
  }

  private static Statement stopIf(CodeBlock condition) {
    return Statement.If.of(condition, false, List.of(new Statement.Stop()));
  }

  private static List<Statement> joined(List<Statement> first, List<Statement> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
