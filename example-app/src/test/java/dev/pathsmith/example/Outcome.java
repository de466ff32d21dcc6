package dev.pathsmith.example;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** What a run of the program printed and returned. */
record Outcome(int status, List<String> out, List<String> err) {
  static Outcome of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(arguments);
    return new Outcome(status, out.toString().lines().toList(), err.toString().lines().toList());
  }

  /** The standard output of a run that must succeed. */
  static List<String> answer(String... arguments) {
    Outcome outcome = of(arguments);
    assertWithMessage("%s", outcome.err).that(outcome.status).isEqualTo(0);
    return outcome.out;
  }

  /** The one line of a run that must be refused. */
  static String refusal(String... arguments) {
    Outcome outcome = of(arguments);
    assertThat(outcome.status).isEqualTo(1);
    assertThat(outcome.out).isEmpty();
    assertThat(outcome.err).hasSize(1);
    return outcome.err.get(0);
  }
}
