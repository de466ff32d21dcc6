package dev.pathsmith.example.show;

import dev.pathsmith.load.LoadProgress;
import java.io.Console;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** One line of a terminal that follows a long load, and is wiped when it ends. */
final class ProgressLine implements LoadProgress, AutoCloseable {
  private static final long PAUSE_NANOS = 500_000_000;
  private static final int MAX_NAME = 40;

  private final Consumer<String> terminal;
  private final LongSupplier nanos;
  private long lastShown;
  private int width;

  ProgressLine(Consumer<String> terminal, LongSupplier nanos) {
    this.terminal = terminal;
    this.nanos = nanos;
    this.lastShown = nanos.getAsLong();
  }

  /** Writes to standard error on a terminal, and nowhere otherwise: it would only litter a log. */
  static ProgressLine onTerminal() {
    boolean watched =
        Optional.ofNullable(System.console()).filter(ProgressLine::isTerminal).isPresent();
    return new ProgressLine(watched ? System.err::print : text -> {}, System::nanoTime);
  }

  /** From Java 22 a console may be a pipe, and has a method that says so. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  @Override
  public void update(String source, long elements, double fraction) {
    long now = nanos.getAsLong();
    if (now - lastShown < PAUSE_NANOS) {
      return;
    }
    lastShown = now;
    String name = Summary.oneLine(source.substring(Math.max(0, source.length() - MAX_NAME)));
    String percent = Double.isNaN(fraction) ? "" : (int) (fraction * 100) + "%, ";
    String line = String.format(Locale.ROOT, "%s: %s%,d read", name, percent, elements);
    terminal.accept("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    width = line.length();
  }

  @Override
  public void close() {
    if (width > 0) {
      terminal.accept("\r" + " ".repeat(width) + "\r");
    }
  }
}
