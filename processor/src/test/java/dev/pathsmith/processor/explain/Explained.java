package dev.pathsmith.processor.explain;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.pathsmith.Graph;
import dev.pathsmith.processor.PathsmithProcessor;
import dev.pathsmith.processor.testing.GeneratedClasses;
import dev.pathsmith.processor.testing.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** A repository {@code sample.Queries}, compiled with the option, and what was written for it. */
record Explained(Compilation compilation) {
  private static final String SOURCE =
      """
      package sample;
      import dev.pathsmith.*;
      import java.util.*;
      @GraphRepository%s
      public interface Queries {
      %s
      }
      """;

  static Explained of(String... members) {
    return withSchema("", members);
  }

  static Explained withSchema(String schema, String... members) {
    String source = SOURCE.formatted("(schema = {" + schema + "})", String.join("\n", members));
    Explained explained = compile(source, "-Apathsmith.explain");
    if (!explained.compilation.errors().isEmpty()) {
      throw new AssertionError(explained.compilation.errors().toString());
    }
    return explained;
  }

  static Explained compile(String source, String... options) {
    return new Explained(
        Compiler.javac()
            .withProcessors(new PathsmithProcessor())
            .withOptions(List.of(options))
            .compile(JavaFileObjects.forSourceString("sample.Queries", source)));
  }

  Optional<String> file(String name) {
    return compilation
        .generatedFile(StandardLocation.SOURCE_OUTPUT, "sample", name)
        .map(Explained::text);
  }

  String page() {
    return file("Queries.html").orElseThrow();
  }

  String section(String method) {
    return between(page(), "<section id=\"" + method + "\">", "</section>");
  }

  Optional<String> program(String method) {
    return file("Queries." + method + ".dl");
  }

  /** The unfactored program, as a reader would copy it from the page. */
  String unfactored(String method) {
    return between(between(section(method), "chain program", "</details>"), "<pre>", "</pre>")
        .replace("&quot;", "\"")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  Instance on(Graph graph) throws ReflectiveOperationException {
    return new Instance(
        new GeneratedClasses(compilation)
            .loadClass("sample.QueriesImpl")
            .getConstructor(Graph.class)
            .newInstance(graph));
  }

  private static String between(String text, String open, String close) {
    int start = text.indexOf(open);
    if (start < 0) {
      throw new AssertionError("there is no " + open + " in\n" + text);
    }
    return text.substring(start + open.length(), text.indexOf(close, start));
  }

  private static String text(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
