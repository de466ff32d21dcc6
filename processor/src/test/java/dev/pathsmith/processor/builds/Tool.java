package dev.pathsmith.processor.builds;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A compiler, run as from a command line, with warnings as errors. */
enum Tool {
  JAVAC {
    @Override
    boolean run(List<String> arguments, PrintWriter out) {
      String[] all =
          Stream.concat(JAVAC_OPTIONS.stream(), arguments.stream()).toArray(String[]::new);
      return ToolProvider.findFirst("javac").orElseThrow().run(out, out, all) == 0;
    }
  },
  ECJ {
    @Override
    boolean run(List<String> arguments, PrintWriter out) {
      // It warns of the names in @SuppressWarnings that only javac or a processor knows.
      Stream<String> options = Stream.of("-17", "-failOnWarning", "-warn:-warningToken");
      return BatchCompiler.compile(
          Stream.concat(options, arguments.stream()).toArray(String[]::new), out, out, null);
    }
  };

  static final List<String> JAVAC_OPTIONS = List.of("-Xlint:all,-processing", "-Werror");

  abstract boolean run(List<String> arguments, PrintWriter out);

  /** What the compiler prints, or an empty string if it succeeds in silence. */
  String complaints(List<String> arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    boolean succeeded = run(arguments, out);
    out.flush();
    return text + (succeeded ? "" : "failed");
  }
}
