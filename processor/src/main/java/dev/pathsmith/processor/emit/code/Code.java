package dev.pathsmith.processor.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Writes code. In a format, {@code #Name} is one of the classes that generated code uses, and the
 * rest is JavaPoet's. A user's text only ever goes in as an argument.
 */
public final class Code {
  private static final java.util.regex.Pattern HOLE =
      java.util.regex.Pattern.compile("#([A-Z]\\w*)|\\$[LSTN]");
  private static final Map<String, ClassName> CLASSES = new HashMap<>();

  static {
    know("java.lang", "Object String Integer Long Boolean Double Math Iterable Exception Override");
    know("java.math", "BigDecimal");
    know("java.util", "Objects Optional Collections List Map LinkedHashMap");
    know("dev.pathsmith", "Graph GraphStore MemoryGraph QueryEstimate QueryLimits");
    know("dev.pathsmith.engine", "CompiledQuery Session");
    know("dev.pathsmith.engine.closure", "Meeting PairCounter");
    know("dev.pathsmith.engine.count", "Counts Frontier Memo");
    know("dev.pathsmith.engine.expression", "Comparison Reals Wholes");
    know("dev.pathsmith.engine.proof", "Implication");
    know("dev.pathsmith.engine.path", "Cost EarliestArrivals");
    know("dev.pathsmith.engine.rule", "DirectRelation Fixpoint RuleCheck");
    know("dev.pathsmith.engine.step", "PreviousSteps SortedEdges");
    know("dev.pathsmith.engine.table", "Unbounded");
    know("dev.pathsmith.engine.total", "PathExplorer PathTotal PathTotals");
    know("dev.pathsmith.engine.limit", "Budget");
    know("dev.pathsmith.engine.between", "Distance LaneMeeting Lanes");
    know("dev.pathsmith.engine.join", "Domain Edges Intersection Probe Scan");
    know("dev.pathsmith.engine.order", "CostModel Forecast JoinOrderer");
    know(
        "dev.pathsmith.engine.path",
        "AllPaths AllShortest BestWalks BothEnds Hardness Mode PathSearch");
    know(
        "dev.pathsmith.engine.path",
        "ArrivalsByBreadth CheapestBetween RankedPaths ShortestWalks SimplePaths Walk Weights");
    know("dev.pathsmith.engine.reach", "EndLabels NodeSet Reach TableReach");
    know("dev.pathsmith.engine.result", "Construction Convert Keys Rows");
    know("dev.pathsmith.engine.schema", "Declared DeclaredColumn KeyedColumn");
    know("dev.pathsmith.engine.step", "Moves Steps StepTable TableSteps");
    know("dev.pathsmith.engine.table", "Aggregate Contenders Group Sequence Sorter Table");
    know("dev.pathsmith.storage.collect", "IntPair");
    know("dev.pathsmith.storage.update", "Changes");
    know("dev.pathsmith.storage.view", "Adjacency Column GraphView HopType NodeLabel");
    know("dev.pathsmith.storage.value", "Arithmetic EdgeId Fault Functions KeyedRecord Many");
    know("dev.pathsmith.storage.value", "Durations Maths Order Text Times Tuple Values");
  }

  private Code() {}

  /** One of the known classes. */
  public static ClassName type(String simpleName) {
    return Objects.requireNonNull(CLASSES.get(simpleName), simpleName);
  }

  /** Whether generated code may use a class of this simple name. */
  public static boolean isKnown(String simpleName) {
    return CLASSES.containsKey(simpleName);
  }

  /** An expression. */
  public static CodeBlock of(String format, Object... arguments) {
    List<Object> all = new ArrayList<>();
    Iterator<Object> given = Arrays.asList(arguments).iterator();
    Matcher holes = HOLE.matcher(format);
    String plain =
        holes.replaceAll(
            hole -> {
              if (hole.group(1) != null) {
                all.add(type(hole.group(1)));
                return Matcher.quoteReplacement("$T");
              }
              boolean text = hole.group().equals("$S");
              all.add(text ? quoted(String.valueOf(given.next())) : given.next());
              return Matcher.quoteReplacement(text ? "$L" : hole.group());
            });
    return CodeBlock.of(plain, all.toArray());
  }

  /** A statement, without its semicolon. */
  public static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(of(format, arguments)).build();
  }

  /** {@code head { body }}. */
  public static CodeBlock block(CodeBlock head, CodeBlock body) {
    return CodeBlock.builder().beginControlFlow("$L", head).add(body).endControlFlow().build();
  }

  /** Statements, one after the other. */
  public static CodeBlock all(CodeBlock... statements) {
    return all(Arrays.asList(statements));
  }

  /** Statements, one after the other. */
  public static CodeBlock all(List<CodeBlock> statements) {
    CodeBlock.Builder builder = CodeBlock.builder();
    statements.forEach(builder::add);
    return builder.build();
  }

  /** An {@code if} with its {@code else}. */
  public static CodeBlock either(CodeBlock condition, CodeBlock yes, CodeBlock no) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(yes)
        .nextControlFlow("else")
        .add(no)
        .endControlFlow()
        .build();
  }

  /** A {@code try} with one {@code catch}. */
  public static CodeBlock trying(CodeBlock body, CodeBlock caught, CodeBlock handler) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(body)
        .nextControlFlow("catch ($L)", caught)
        .add(handler)
        .endControlFlow()
        .build();
  }

  /** Runs the case with a number, of which 0 is the default. */
  public static CodeBlock cases(CodeBlock number, List<CodeBlock> cases) {
    return block(
        of("switch ($L)", number),
        arms(
            cases,
            (label, body) ->
                text(body).strip().matches("\\w+\\(\\);")
                    ? of("$L $L", label, body)
                    : block(label, body)));
  }

  /** Returns the value with a number, of which 0 is the default. */
  public static CodeBlock returnCases(CodeBlock number, List<CodeBlock> values) {
    return returnSwitch(number, arms(values, (label, value) -> statement("$L $L", label, value)));
  }

  /** Returns the value of a switch with these arms. */
  public static CodeBlock returnSwitch(CodeBlock number, CodeBlock arms) {
    return of("return switch ($L) {\n$>$L$<};\n", number, arms);
  }

  private static CodeBlock arms(List<CodeBlock> cases, BinaryOperator<CodeBlock> arm) {
    List<CodeBlock> arms = new ArrayList<>();
    for (int i = 1; i <= cases.size(); i++) {
      CodeBlock label = i < cases.size() ? of("case $L ->", i) : of("default ->");
      arms.add(arm.apply(label, cases.get(i % cases.size())));
    }
    return all(arms);
  }

  /** A parameter of a method. */
  public static ParameterSpec parameter(TypeName type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  /** Expressions with commas between them. */
  public static CodeBlock list(List<CodeBlock> expressions) {
    return CodeBlock.join(expressions, ",$W");
  }

  /** Strings with commas between them. */
  public static CodeBlock strings(List<String> texts) {
    return list(texts.stream().map(text -> of("$S", text)).toList());
  }

  /** A line comment, in which any text is harmless. */
  public static CodeBlock comment(String text) {
    // A backslash could start a Unicode escape, which the compiler reads even in a comment.
    String flat = text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").replace('\\', '/');
    return CodeBlock.of("// $L\n", flat.length() > 160 ? flat.substring(0, 157) + "..." : flat);
  }

  /** Text for a Javadoc comment, in which it shows as it is. */
  public static String javadoc(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;")
        .replaceAll("\\r\\n?", "\n")
        .replaceAll("(?m)^/", "&#47;")
        .replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }

  /**
   * The whole text. A block's own {@code toString} and {@code equals} stop at its last place to
   * wrap, unless a line ends after that.
   */
  public static String text(CodeBlock code) {
    return CodeBlock.of("$L\n", code).toString();
  }

  /** About how much bytecode this makes: no more than a byte or two for each unit. */
  public static int size(CodeBlock code) {
    return text(code).replaceAll("\\bdev\\.pathsmith\\.[a-z.]*| {2,}", "").length();
  }

  /** JavaPoet's own literals leave U+2028 as it is, and then break the line there. */
  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(simple));
      } else if (c < ' ' || c > '~') {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  private static void know(String packageName, String names) {
    Stream.of(names.split(" "))
        .forEach(name -> CLASSES.put(name, ClassName.get(packageName, name)));
  }
}
