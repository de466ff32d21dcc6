package dev.pathsmith.processor.syntax;

import static com.google.common.truth.Truth.assertThat;

import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.testing.Stages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          1 + 2 * 3 - -4                     # 1 + 2 * 3 - -4
          (1 + 2) * 3                        # (1 + 2) * 3
          1 - (2 - 3)                        # 1 - (2 - 3)
          not x.a = 1 or x.b != 2 and true   # x.a <> 1 OR x.b <> 2
          x.a not in [1, 2.50]               # x.a NOT IN [1, 2.5]
          x.a is not null                    # NOT x.a IS EMPTY
          x.a = EMPTY                        # x.a IS EMPTY
          x.`a b` || "it's"                  # x.`a b` || 'it\\'s'
          LOWER(x.order) /* c */ // d        # lower(x.order)
          """)
  void readsExpressions(String written, String printed) {
    Projection projection = Stages.check("MATCH (x) RETURN " + written).parts().get(0).projection();
    assertThat(TermPrinter.print(projection.columns().get(0).term())).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a|b/c*           # a|b/c*
          (a|b)/c{2,}      # (a|b)/c{2,}
          ^(a/^b)+         # (b/^a)+
          !(a|b)?/_        # !(a|b)?/_
          trail/all/walk+  # trail/all/walk+
          @A(v > 1)/a      # @A(v > 1)/a
          """)
  void readsPaths(String written, String printed) {
    assertThat(Stages.link(written).regex().print()).isEqualTo(printed);
  }

  @Test
  void aModeWordIsALabelUnlessAPathFollowsIt() {
    assertThat(link("trail(km < 3)+").mode()).isEqualTo(Mode.WALK);
    assertThat(link("trail (a|b)+").mode()).isEqualTo(Mode.TRAIL);
    assertThat(link("trail ?").mode()).isEqualTo(Mode.WALK);
    assertThat(link("trail ?l").mode()).isEqualTo(Mode.TRAIL);
  }

  @Test
  void nodesKnowTheirSpans() {
    assertThat(link("a/b+").path().span()).isEqualTo(new Span(11, 15));
  }

  private static Pattern.PathLink link(String body) {
    Clause.Match match =
        (Clause.Match)
            Parser.parse("MATCH (x)-[" + body + "]->(y)").parts().get(0).clauses().get(0);
    return (Pattern.PathLink) match.pattern().chains().get(0).links().get(0);
  }
}
