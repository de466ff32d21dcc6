package dev.pathsmith.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Prepares text for FastCSV: empties the preamble's lines, and adds a last line that no decoder can
 * produce. FastCSV accepts a quote that is never closed; that line turning up in a field shows one.
 */
final class EndMarkedReader extends Reader {
  /** Half of a surrogate pair, after a line break. */
  static final String END = "\n" + Character.MAX_LOW_SURROGATE;

  private final BufferedReader text;
  private final Reader end = new StringReader(END);
  private final boolean tabsAreSpaces;
  private int linesToEmpty;

  EndMarkedReader(BufferedReader text, Dialect dialect) {
    this.text = text;
    this.tabsAreSpaces = dialect.separator() == ' ';
    this.linesToEmpty = dialect.preamble();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (linesToEmpty > 0 && length > 0) {
      linesToEmpty--;
      buffer[offset] = '\n';
      return text.readLine() == null ? -1 : 1;
    }
    int count = text.read(buffer, offset, length);
    for (int i = offset; tabsAreSpaces && i < offset + count; i++) {
      buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
    }
    return count >= 0 ? count : end.read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
