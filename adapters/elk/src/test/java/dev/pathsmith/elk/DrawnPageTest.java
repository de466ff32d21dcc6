package dev.pathsmith.elk;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.pathsmith.processor.PathsmithProcessor;
import java.io.IOException;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

/** The processor finds this module, and draws with it. */
class DrawnPageTest {
  private static final String SOURCE =
      """
      import dev.pathsmith.*;
      @GraphRepository
      interface Sample {
        @Query("MATCH (x)-[`<b>`+]->(y), { (y)-[:a]->(z) } [2..] INSERT (x)-[:likes]->(y)")
        void small();

        @Query("MATCH (x)-[a{100}]->(y)")
        boolean large();
      }
      """;

  @Test
  void closuresAreDashedAndCountsBoxesAndChangesAreMarked() throws IOException {
    String page = page();
    assertThat(page).contains("<g class=\"closure plain\"><polyline");
    assertThat(page).contains("<g class=\"change\"><polyline");
    assertThat(page).contains("<g class=\"frame plain\">");
    assertThat(page).contains("<g class=\"accepting-state plain\">");
    assertThat(page).contains("class=\"count\">[2..]</text>");
    assertThat(page).contains(">`&lt;b&gt;`+</text>");
    assertThat(page).contains("This is too large to draw.");
    assertThat(page).doesNotContain("The layout failed");
  }

  @Test
  void everyBuildWritesTheSamePage() throws IOException {
    assertThat(page()).isEqualTo(page());
  }

  private static String page() throws IOException {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new PathsmithProcessor())
            .withOptions("-Apathsmith.explain")
            .compile(JavaFileObjects.forSourceString("Sample", SOURCE));
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation
        .generatedFile(StandardLocation.SOURCE_OUTPUT, "Sample.html")
        .orElseThrow()
        .getCharContent(false)
        .toString();
  }
}
