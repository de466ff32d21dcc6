package dev.pathsmith.processor.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The tables of {@code docs/messages.md}. */
record Page(String text) {
  private static final Pattern CODE = Pattern.compile("`` (.*?) ``|`([^`]*)`");

  /** A row of a table, and the heading above it. */
  record Row(String section, List<String> cells) {
    /** The pieces of code in a cell. */
    List<String> code(int cell) {
      return CODE.matcher(cells.get(cell)).results().map(Row::content).toList();
    }

    private static String content(MatchResult code) {
      return (code.group(1) != null ? code.group(1) : code.group(2)).replace("\\|", "|");
    }
  }

  static Page read() throws IOException {
    return new Page(Files.readString(Path.of("../docs/messages.md")).replace("\r\n", "\n"));
  }

  /** The records that examples may use. */
  String records() {
    return text.replaceAll("(?s).*```java\n(.*?)```.*", "$1");
  }

  /** The rows of the tables whose first column has this title. */
  List<Row> rows(String title) {
    List<Row> rows = new ArrayList<>();
    for (String section : text.split("\n## ", -1)) {
      List<String> lines = section.lines().filter(line -> line.startsWith("|")).toList();
      if (!lines.isEmpty() && lines.get(0).startsWith("| " + title + " |")) {
        String heading = section.substring(0, section.indexOf('\n'));
        for (String line : lines.subList(2, lines.size())) {
          rows.add(
              new Row(heading, List.of(line.substring(2, line.length() - 2).split(" \\| ", -1))));
        }
      }
    }
    return rows;
  }
}
