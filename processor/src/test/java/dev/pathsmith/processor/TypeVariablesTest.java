package dev.pathsmith.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import dev.pathsmith.processor.testing.Javac;
import org.junit.jupiter.api.Test;

class TypeVariablesTest {
  private static final String BASE =
      """
      import dev.pathsmith.*;
      import java.util.*;

      interface Base<R, B> {
        @Query("MATCH (x)-[a]->(y) RETURN x, y") List<R> pairs();
        @Query("MATCH (x)-[a]->(y)") B any();
      }
      """;

  @Test
  void checksWaitForTheRepository() {
    assertThat(Javac.compile(BASE)).succeededWithoutWarnings();
    assertThat(
            Javac.compile(
                BASE
                    + "record Pair(String x, String y) {} @GraphRepository interface Good extends Base<Pair, Boolean> {}"))
        .succeeded();
    assertThat(
            Javac.compile(BASE + "@GraphRepository interface Bad extends Base<String, Boolean> {}"))
        .hadErrorContaining("2 columns");
  }
}
