package dev.pathsmith.spark;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.spark.Sessions.table;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pathsmith.spark.engine.SparkQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkGraphTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id int             | src int, dst int                     | no column 'label'; they have: src, dst
          id int             | src int, dst string, label string    | all keys need one type
          id int             | src int, dst int, label int          | 'label' is int, but a label is a string
          id int             | src array<int>, dst int              | a key is one value
          key int            | src int, dst int, label string       | the nodes have no column 'id'
          id string          | src int, dst int, label string       | 'id' is string and the column 'src' is int
          id int, labels int | src int, dst int, label string       | labels are a string or an array of strings
          id int, ID int     | src int, dst int, label string       | two columns that Spark reads as 'ID'
          """)
  void aWrongSchemaIsRefused(String nodes, String edges, String cause) {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> SparkGraph.of(table(nodes), table(edges))))
        .hasMessageThat()
        .contains(cause);
  }

  @Test
  void codeForAnotherEngineIsRefused() {
    SparkGraph graph = SparkGraph.of(table("src int, dst int, label string"));

    assertThat(assertThrows(IllegalStateException.class, () -> SparkQuery.link(0, graph)))
        .hasMessageThat()
        .contains("recompile");
  }
}
