package dev.pathsmith.processor.robust;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.pathsmith.processor.PathsmithProcessor;
import dev.pathsmith.processor.testing.Bytecode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Many methods in one repository, as starting javac costs more than a method does. */
final class Batch {
  private static final String HEAD =
      "package sample; import dev.pathsmith.*; import java.util.*; import java.util.stream.*;"
          + " import org.jspecify.annotations.Nullable;"
          + " @GraphRepository(schema = {%s}) public interface Queries { %s\n";

  private final String schema;
  private final String types;

  /** Creates one whose repository lists this schema and declares these types. */
  Batch(String schema, String types) {
    this.schema = schema;
    this.types = types.replace('\n', ' ');
  }

  /**
   * Asserts that each method, given on one line, draws an error of the processor's or else becomes
   * code that compiles cleanly. Returns those of the second sort.
   */
  List<String> accepted(List<String> methods) {
    Set<String> rejected = new HashSet<>();
    List<String> crashes = new ArrayList<>();
    // The method without a query keeps this run from writing code.
    List<String> all = Stream.concat(methods.stream(), Stream.of("void stop();")).toList();
    for (Diagnostic<? extends JavaFileObject> error : compile(all).errors()) {
      assertWithMessage("%s", error).that(error.getCode()).isEqualTo("compiler.err.proc.messager");
      assertWithMessage("%s", error).that(error.getLineNumber()).isGreaterThan(1);
      String method = all.get((int) error.getLineNumber() - 2);
      rejected.add(method);
      if (error.getMessage(Locale.ROOT).contains("internal error")) {
        crashes.add(method + "\n" + error.getMessage(Locale.ROOT));
      }
    }
    assertWithMessage("%s", String.join("\n", crashes)).that(crashes.size()).isEqualTo(0);
    List<String> accepted = methods.stream().filter(method -> !rejected.contains(method)).toList();
    assertClean(accepted);
    return accepted;
  }

  /**
   * Asserts that these methods become code that compiles cleanly, and that HotSpot would compile.
   */
  void assertClean(List<String> methods) {
    Compilation compilation = compile(methods);
    List<String> faults =
        Stream.concat(compilation.errors().stream(), compilation.warnings().stream())
            .filter(found -> !found.getMessage(Locale.ROOT).contains("[pathsmith:"))
            .map(found -> culprit(found, methods) + "\n" + found)
            .toList();
    assertWithMessage("%s", String.join("\n", faults)).that(faults.size()).isEqualTo(0);
    assertThat(Bytecode.hugeMethods(compilation)).isEmpty();
  }

  private static String culprit(Diagnostic<? extends JavaFileObject> found, List<String> methods) {
    String file = found.getSource() == null ? "" : found.getSource().getName();
    String name = " " + file.replaceAll(".*Impl_|\\.java", "") + "(";
    return methods.stream().filter(method -> method.contains(name)).findFirst().orElse("");
  }

  private Compilation compile(List<String> methods) {
    String source = HEAD.formatted(schema, types) + String.join("\n", methods) + "\n}";
    return Compiler.javac()
        .withProcessors(new PathsmithProcessor())
        .withOptions("-Xlint:all,-processing", "-Xmaxerrs", "1000000", "-Xmaxwarns", "1000000")
        .compile(JavaFileObjects.forSourceString("sample.Queries", source));
  }
}
