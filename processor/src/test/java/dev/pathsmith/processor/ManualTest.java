package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.pathsmith.Constructed;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.processor.testing.GeneratedClasses;
import dev.pathsmith.processor.testing.Instance;
import dev.pathsmith.processor.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the Java on the language's pages, and checks each printed answer. A block is a whole
 * repository, members of one, or statements that make the page's graph.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern ANSWER = Pattern.compile("(\\w+)\\(\\);\n((?:// → .*\n)+)");
  private static final String SOURCE =
      """
      package manual;

      import dev.pathsmith.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.stream.*;

      public class Page {
        @GraphRepository public interface Examples { %s }

        public static Graph graph() { %s return graph; }
      }
      %s
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../README",
        "paths",
        "patterns",
        "expressions",
        "counting",
        "updates",
        "methods",
        "papers"
      })
  void examplesCompileAndGiveTheirAnswers(String page)
      throws IOException, ReflectiveOperationException {
    String text = Files.readString(Path.of("../docs", page + ".md")).replace("\r\n", "\n");
    StringBuilder members = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    StringBuilder types = new StringBuilder();
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String code = block.group(1);
      (code.contains("@GraphRepository") ? types : code.contains("@Query") ? members : statements)
          .append(code);
    }
    Compilation compilation = Javac.compile(SOURCE.formatted(members, statements, types));
    assertThat(
            compilation.diagnostics().stream()
                .map(Object::toString)
                .filter(d -> !d.contains("auxiliary"))
                .toList())
        .isEmpty();

    ClassLoader classes = new GeneratedClasses(compilation);
    Graph graph = (Graph) classes.loadClass("manual.Page").getMethod("graph").invoke(null);
    for (Matcher answer = ANSWER.matcher(members); answer.find(); ) {
      Object repository =
          classes
              .loadClass("manual.Page_ExamplesImpl")
              .getConstructor(GraphStore.class)
              .newInstance(GraphStore.of(graph));
      assertWithMessage(answer.group(1))
          .that(lines(new Instance(repository).call(answer.group(1))).toList())
          .containsExactlyElementsIn(
              answer.group(2).lines().map(line -> line.substring("// → ".length())).toList());
    }
  }

  private static Stream<String> lines(Object result) {
    if (result instanceof Constructed<?> both) {
      return Stream.concat(lines(both.graph()), lines(both.rows()));
    }
    if (result instanceof Graph graph) {
      return graph
          .edges()
          .map(edge -> edge.from().key() + " -" + edge.label() + "-> " + edge.to().key());
    }
    Stream<?> rows =
        result instanceof Collection<?> all
            ? all.stream()
            : result instanceof Stream<?> lazy ? lazy : Stream.of(result);
    return rows.map(String::valueOf);
  }
}
