package dev.pathsmith.example.console;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Keeps answers, which may be piped elsewhere, apart from notes for whoever is watching. */
public final class Console {
  private static final int SHOWN_ROWS = 8;

  private final PrintWriter answers;
  private final PrintWriter notes;

  Console(PrintWriter answers, PrintWriter notes) {
    this.answers = answers;
    this.notes = notes;
  }

  /** Prints an answer, one row a line. */
  public void answer(Collection<?> rows) {
    rows.forEach(row -> answers.print(row + System.lineSeparator()));
    answers.flush();
  }

  /** Prints a line that is not part of an answer. */
  public void note(String line) {
    notes.println(line);
    notes.flush();
  }

  /** Prints a question and its query, runs it, and prints its first rows and its time. */
  public void demonstrate(String question, String query, Supplier<? extends Collection<?>> call) {
    answer(List.of("", question));
    answer(query.lines().map(line -> "  | " + line).toList());
    long start = System.nanoTime();
    Collection<?> rows = call.get();
    double millis = (System.nanoTime() - start) / 1e6;
    answer(rows.stream().limit(SHOWN_ROWS).map(row -> "  " + row).toList());
    String count =
        String.format(Locale.ROOT, "%,d row%s", rows.size(), rows.size() == 1 ? "" : "s");
    String cut = rows.size() > SHOWN_ROWS ? "... " : "";
    answer(List.of(String.format(Locale.ROOT, "  %s(%s, %.1f ms)", cut, count, millis)));
  }
}
