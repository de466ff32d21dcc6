package dev.pathsmith.example.console;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that writes where picocli says, so that tests can read what it wrote. */
public abstract class ConsoleCommand {
  @Spec private @Nullable CommandSpec spec;

  /** For subclasses. */
  protected ConsoleCommand() {}

  /** The output of the command that is running. */
  protected final Console console() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    return new Console(command.getOut(), command.getErr());
  }
}
