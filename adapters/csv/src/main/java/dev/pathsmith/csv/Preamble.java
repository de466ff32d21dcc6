package dev.pathsmith.csv;

import dev.pathsmith.load.LoadException;
import dev.pathsmith.load.spi.TextFile;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines above a table that are not records: blanks, comments and Excel's sep= line. */
record Preamble(int lines, boolean commented, @Nullable Character separator) {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final Pattern SEPARATOR = Pattern.compile("\"?(?i:sep)=([^\"])\"?\\W*");

  // "#a,#b" may be a row or a header, so a line with a separator needs "# " or "##".
  private static final Pattern COMMENT = Pattern.compile("(?s) *[#%](?:[ #%].*|[^,;|\\t]*)");

  static Preamble of(TextFile file) {
    int lines = 0;
    boolean commented = false;
    Character separator = null;
    for (Iterator<String> head = file.head(MAX_CHARACTERS).lines().iterator(); head.hasNext(); ) {
      String line = head.next();
      Matcher declared = SEPARATOR.matcher(line);
      if (declared.matches()) {
        separator = declared.group(1).charAt(0);
      } else if (line.startsWith("%%MatrixMarket")) {
        throw new LoadException(file.name(), "is a Matrix Market file, not an edge list");
      } else if (COMMENT.matcher(line).matches()) {
        commented = true;
      } else if (!line.isBlank()) {
        break;
      }
      lines++;
    }
    return new Preamble(lines, commented, separator);
  }
}
