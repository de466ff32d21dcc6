package dev.pathsmith.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.processor.testing.CompiledRepository.method;

import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import org.junit.jupiter.api.Test;

class AwkwardTextTest {
  @Test
  void everySortOfLineBreakAndEscapeStaysText() {
    String text = "\u2028\u2029\u0085\013\f\0\t\"$L*/\u00e9";
    CompiledRepository queries =
        CompiledRepository.of(
            method(
                "String text()",
                "MATCH ('a')-[`" + text + "`+]->(y) RETURN '" + text + "\\r\\n\\\\u0041'"));

    assertThat(queries.on(MemoryGraph.builder().edge("a", text, "b").build()).call("text"))
        .isEqualTo(text + "\r\n\\u0041");
  }
}
