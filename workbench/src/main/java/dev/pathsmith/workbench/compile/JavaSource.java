package dev.pathsmith.workbench.compile;

import static java.util.stream.Collectors.joining;

import dev.pathsmith.Constructed;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphRepository;
import dev.pathsmith.Param;
import dev.pathsmith.Query;
import dev.pathsmith.UpdateSummary;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a query's method and its record. */
public final class JavaSource {
  static final String INTERFACE = "Queries";
  static final String METHOD = "find";

  private final SortedSet<String> imports = new TreeSet<>();
  private final Signature signature;
  private final boolean qualified;

  private JavaSource(Signature signature, boolean qualified) {
    this.signature = signature;
    this.qualified = qualified;
  }

  /** A whole source file, without a package. */
  public static String file(String query, Signature signature, String method) {
    JavaSource source = new JavaSource(signature, false);
    String members = source.members(query, method).indent(2).replaceAll("(?m)^ +$", "");
    String marker = source.name(GraphRepository.class);
    return source.imports.stream().map(name -> "import " + name + ";\n").collect(joining())
        + ("\n@" + marker + "\npublic interface " + INTERFACE + " {\n" + members + "}\n");
  }

  /** The record and the method, with qualified names, to paste into any repository. */
  public static String members(String query, Signature signature, String method) {
    return new JavaSource(signature, true).members(query, method);
  }

  private String members(String query, String method) {
    String record =
        JavaText.memberName(method).substring(0, 1).toUpperCase(Locale.ROOT)
            + method.substring(1)
            + "Row";
    String text = query.strip();
    String literal =
        JavaText.fitsBlock(text) ? "\n" + JavaText.block(text, "    ") : JavaText.literal(text);
    return (signature.hasRecord() ? "record " + record + "(" + components() + ") {}\n\n" : "")
        + ("@" + name(Query.class) + "(" + literal + ")\n")
        + (returned(record) + " " + method + "(" + parameters() + ");\n");
  }

  private String components() {
    return signature.columns().stream()
        .map(column -> column.type().print(this::name) + " " + JavaText.memberName(column.name()))
        .collect(joining(", "));
  }

  private String returned(String record) {
    return switch (signature.shape()) {
      case EXISTS -> "boolean";
      case GRAPH -> name(Graph.class);
      case SUMMARY -> name(UpdateSummary.class);
      case LIST -> rows(List.class, record);
      case STREAM -> rows(Stream.class, record);
      case CONSTRUCTED -> rows(Constructed.class, record);
    };
  }

  private String rows(Class<?> container, String record) {
    String row =
        signature.hasRecord()
            ? record
            : signature
                .columns()
                .get(0)
                .type()
                .print(type -> name(MethodType.methodType(type).wrap().returnType()));
    return name(container) + "<" + row + ">";
  }

  private String parameters() {
    Set<String> taken = new HashSet<>();
    signature.parameters().forEach(parameter -> taken.add(parameter.name()));
    StringJoiner declared = new StringJoiner(", ");
    for (Signature.Slot parameter : signature.parameters()) {
      String type = parameter.type().print(this::name);
      if (JavaText.isMemberName(parameter.name())) {
        declared.add(type + " " + parameter.name());
      } else {
        String standIn =
            IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "value" + i)
                .filter(n -> !taken.contains(n))
                .findFirst()
                .orElseThrow();
        taken.add(standIn);
        declared.add(
            "@"
                + name(Param.class)
                + "("
                + JavaText.literal(parameter.name())
                + ") "
                + type
                + " "
                + standIn);
      }
    }
    return declared.toString();
  }

  private String name(Class<?> type) {
    if (type.getPackageName().equals("java.lang")) {
      return type.getSimpleName();
    }
    imports.add(type.getName());
    return qualified ? type.getName() : type.getSimpleName();
  }
}
