package dev.pathsmith.files;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.spi.TextFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats, and how each of them starts. */
enum Format {
  N_TRIPLES("(?:<[^<>\\s]*+>|_:\\S++)[ \\t]*+<[^<>\\s:]++:[^<>\\s]*+>\\s*+[<\"_]"),
  TURTLE(
      "@prefix\\s|@base\\s|(?i:prefix)\\s++[^\\s:]*+:\\s*+<|(?i:base)\\s*+<"
          + "|(?:<[^<>\\s?!]*+>|_:\\S++|\\[\\s*+]?)\\s*+(?:a\\s++<|<[^<>\\s]*:[^<>\\s]*+>)"),
  GRAPHML("<[?!]|<[\\w:]++[\\s>/]"),
  DOT("(?i:strict\\s++)?(?i:(?:di)?graph)\\b\\s*+(?:\"[^\"]*+\"|[^\\s{,;]++)?\\s*+\\{"),
  GML("(?:\\w++\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,9}graph\\s*+\\["),
  DELIMITED("");

  private static final int HEAD_LENGTH = 1 << 16;
  private static final Pattern COMMENT = Pattern.compile("\\s++|#.*+|//.*+|/\\*(?s:.*?)\\*/");
  private static final Pattern JSON = Pattern.compile("\\{\\s*+[\"}]|\\[\\s*+[\\[{\"]");

  private final String start;

  Format(String start) {
    this.start = start;
  }

  /** The start of a file. The formats' marks are ASCII, so an unknown code page does no harm. */
  static String head(Path file) {
    return new TextFile(file, null).peek(HEAD_LENGTH);
  }

  static Format of(Path file, String head) {
    int at = 0;
    for (Matcher comment = COMMENT.matcher(head); comment.region(at, head.length()).lookingAt(); ) {
      at = comment.end();
    }
    String text = head.substring(at);
    if (JSON.matcher(text).lookingAt()) {
      throw new LoadException(
          file.toString(), "is JSON; use CSV, GraphML, GML, DOT, Turtle or N-Triples");
    }
    return Stream.of(values())
        .filter(format -> Pattern.compile(format.start).matcher(text).lookingAt())
        .findFirst()
        .orElseThrow();
  }
}
