package dev.pathsmith.example.console;

import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Something the user can put right, such as an unknown word or a missing file. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message of one line. */
  public BadInputException(String message) {
    super(message);
  }

  /** Creates one with a message of one line and the exception that led to it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A picocli handler that prints bad input as one line, and lets any other failure through. */
  public static int report(Exception failure, CommandLine command, ParseResult arguments)
      throws Exception {
    if (!(failure instanceof BadInputException)) {
      throw failure;
    }
    command.getErr().println("error: " + failure.getMessage());
    return 1;
  }
}
