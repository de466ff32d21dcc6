package dev.pathsmith.processor.explain.page;

import dev.pathsmith.processor.explain.diagram.Diagram;
import dev.pathsmith.processor.explain.layout.Layout;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows diagrams: drawn if there is a layout and they are small enough to read, else as tables. */
final class Figures {
  private static final int MAX_SHAPES = 60;
  private static final int MAX_ARROWS = 120;

  private final Html html;
  private final @Nullable Layout layout;

  Figures(Html html, @Nullable Layout layout) {
    this.html = html;
    this.layout = layout;
  }

  void show(Diagram diagram, String title) {
    html.open("figure").open("div", "class", "scroll");
    if (layout == null || diagram.shapes().isEmpty()) {
      Tables.write(html, diagram);
    } else if (diagram.shapes().size() > MAX_SHAPES || diagram.arrows().size() > MAX_ARROWS) {
      instead(diagram, "This is too large to draw.");
    } else {
      draw(diagram, title, layout);
    }
    html.close("div");
    if (!diagram.notes().isEmpty()) {
      html.open("figcaption");
      lines(html, diagram.notes());
      html.close("figcaption");
    }
    html.close("figure");
  }

  private void draw(Diagram diagram, String title, Layout engine) {
    Drawing drawing;
    try {
      drawing = new Drawing(diagram, engine);
    } catch (RuntimeException | LinkageError failure) {
      // A correct query must still compile when another library fails on its picture.
      instead(diagram, "The layout failed: " + failure);
      return;
    }
    drawing.write(html, title);
  }

  private void instead(Diagram diagram, String reason) {
    html.element("p", reason, "class", "aside");
    Tables.write(html, diagram);
  }

  static void lines(Html html, List<Diagram.Text> lines) {
    lines.forEach(line -> html.element("div", line.text(), "class", style(line.tone())));
  }

  /** The class that the style sheet has for a form or a tone. */
  static String style(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
