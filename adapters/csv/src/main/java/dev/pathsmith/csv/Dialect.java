package dev.pathsmith.csv;

/**
 * How a file splits into cells.
 *
 * @param preamble the lines of comments, blanks and {@code sep=} at the top
 * @param commented whether there were comments among them
 */
record Dialect(char separator, int preamble, boolean commented) {
  /** Whether a line below the preamble is a comment. A row may well start with #hashtag. */
  boolean isComment(Line line) {
    return line.marked()
        && (separator == ' '
            || (line.cells().size() == 1 && line.cells().get(0).startsWith("# "))
            || (commented && (line.filled() == 1 || line.cells().get(0).startsWith("# "))));
  }
}
