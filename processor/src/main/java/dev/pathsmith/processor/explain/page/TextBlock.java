package dev.pathsmith.processor.explain.page;

import dev.pathsmith.processor.explain.diagram.Diagram.Text;
import java.util.ArrayList;
import java.util.List;

/** A caption broken into lines, and its size in the page's monospaced font. */
record TextBlock(List<Text> lines) {
  static final double LINE_HEIGHT = 17;

  /** The common monospaced fonts advance by 0.55 to 0.61 of their size, which is 13 pixels. */
  private static final double COLUMN_WIDTH = 7.95;

  private static final int COLUMNS = 34;
  private static final String CONTINUATION = "  ";

  static TextBlock of(List<Text> caption) {
    List<Text> lines = new ArrayList<>();
    for (Text text : caption) {
      String rest = text.text().replaceAll("\\s", " ");
      String indent = "";
      while (!rest.isEmpty()) {
        int end = breakAt(rest);
        lines.add(new Text(indent + rest.substring(0, end).stripTrailing(), text.tone()));
        rest = rest.substring(end).stripLeading();
        indent = CONTINUATION;
      }
    }
    return new TextBlock(lines);
  }

  double width() {
    return COLUMN_WIDTH
        * lines.stream()
            .mapToInt(line -> line.text().codePoints().map(TextBlock::columns).sum())
            .max()
            .orElse(0);
  }

  double height() {
    return LINE_HEIGHT * lines.size();
  }

  /** Where the first line ends: between two steps if it can, or else between two words. */
  private static int breakAt(String text) {
    int end = 0;
    for (int used = 0; end < text.length() && used < COLUMNS; ) {
      used += columns(text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
    }
    if (end == text.length()) {
      return end;
    }
    int last = end - 1;
    int step = "/|,".chars().map(sign -> text.lastIndexOf(sign, last)).max().orElseThrow();
    int word = text.lastIndexOf(' ', end);
    return step > end / 3 ? step + 1 : word > 0 ? word : end;
  }

  /** Past Latin, Greek and Cyrillic, a glyph may come from another font and be twice as wide. */
  private static int columns(int codePoint) {
    return codePoint < 0x530 ? 1 : codePoint <= Character.MAX_VALUE ? 2 : 3;
  }
}
