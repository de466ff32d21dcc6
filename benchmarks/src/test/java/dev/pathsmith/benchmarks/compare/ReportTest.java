package dev.pathsmith.benchmarks.compare;

import static com.google.common.truth.Truth.assertThat;
import static dev.pathsmith.benchmarks.engine.EngineKind.DUCKDB;
import static dev.pathsmith.benchmarks.engine.EngineKind.JENA;
import static dev.pathsmith.benchmarks.engine.EngineKind.PATHSMITH;

import dev.pathsmith.benchmarks.engine.EngineKind;
import dev.pathsmith.benchmarks.workload.Digest;
import dev.pathsmith.benchmarks.workload.Workloads;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Digest ANSWER = Digest.EMPTY.and(List.of("a", "b"));

  private final Cells cells = new Cells(List.of(PATHSMITH, JENA, DUCKDB));
  private final Report report =
      new Report(Workloads.matching(List.of(Pattern.compile("Q[12]"))), cells);

  private void add(
      EngineKind engine, String name, Cell.Status status, double millis, Digest answer) {
    cells.add(Cell.parse(new Cell(engine, name, status, millis * 1e6, 0, answer).line()));
  }

  @Test
  void aCappedEngineGivesALowerBound() {
    add(PATHSMITH, "Q1", Cell.Status.TIMED, 1, ANSWER);
    add(JENA, "Q1", Cell.Status.TIMED, 10, ANSWER);
    add(DUCKDB, "Q1", Cell.Status.TIMED, 40, ANSWER);
    add(PATHSMITH, "Q2", Cell.Status.TIMED, 5, ANSWER);
    add(JENA, "Q2", Cell.Status.OVER, 5000, Digest.EMPTY);
    add(DUCKDB, "Q2", Cell.Status.TIMED, 450, Digest.EMPTY.and(List.of("b", "a")));
    assertThat(report.faults()).isEmpty();
    assertThat(report.markdown()).contains("| 2 | 5 | over 5 s | 450 |");
    assertThat(report.markdown()).contains("| geometric mean | over 100 | 60 | 30 |");
  }

  @Test
  void differentRowsAndMissingCellsAreFaults() {
    add(PATHSMITH, "Q1", Cell.Status.TIMED, 1, ANSWER);
    add(JENA, "Q1", Cell.Status.TIMED, 1, Digest.EMPTY.and(List.of("a", "c")));
    assertThat(report.faults()).contains("DuckDB failed on Q1");
    assertThat(String.join("\n", report.faults())).contains("the answers to Q1 differ");
    assertThat(report.markdown()).contains("**differs**");
  }
}
