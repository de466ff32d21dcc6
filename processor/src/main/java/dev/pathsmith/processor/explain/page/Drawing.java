package dev.pathsmith.processor.explain.page;

import dev.pathsmith.processor.explain.diagram.Diagram;
import dev.pathsmith.processor.explain.diagram.Diagram.Arrow;
import dev.pathsmith.processor.explain.diagram.Diagram.Form;
import dev.pathsmith.processor.explain.diagram.Diagram.Shape;
import dev.pathsmith.processor.explain.diagram.Diagram.Text;
import dev.pathsmith.processor.explain.layout.Layout;
import dev.pathsmith.processor.explain.layout.Placement;
import dev.pathsmith.processor.explain.layout.Placement.Area;
import dev.pathsmith.processor.explain.layout.Placement.Course;
import dev.pathsmith.processor.explain.layout.Placement.Point;
import dev.pathsmith.processor.explain.layout.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A diagram as inline SVG. Colours are left to the style sheet. */
final class Drawing {
  private static final double STATE_SIZE = 38;
  private static final double PADDING = 10;
  private static final double BASELINE = 13;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_SPREAD = 4;

  private final Diagram diagram;
  private final Placement placement;

  Drawing(Diagram diagram, Layout layout) {
    this.diagram = diagram;
    this.placement =
        layout.place(
            new Sketch(
                diagram.shapes().stream().map(Drawing::box).toList(),
                diagram.arrows().stream().map(Drawing::line).toList()));
  }

  void write(Html html, String title) {
    double width = Math.ceil(placement.width());
    double height = Math.ceil(placement.height());
    String view = "0 0 " + Html.number(width) + " " + Html.number(height);
    html.open("svg", "viewBox", view, "width", width, "height", height, "role", "img")
        .element("title", title);
    for (int i = 0; i < diagram.shapes().size(); i++) {
      shape(html, diagram.shapes().get(i), placement.boxes().get(i));
    }
    for (int i = 0; i < diagram.arrows().size(); i++) {
      arrow(html, diagram.arrows().get(i), placement.lines().get(i));
    }
    html.close("svg");
  }

  private static Sketch.Box box(Shape shape) {
    TextBlock text = TextBlock.of(shape.caption());
    return switch (shape.form()) {
      case ENTRY -> new Sketch.Box(shape.parent(), 6, 6);
      case STATE, ACCEPTING_STATE -> new Sketch.Box(shape.parent(), STATE_SIZE, STATE_SIZE);
      case NODE, FRAME, WAYPOINT ->
          new Sketch.Box(
              shape.parent(),
              Math.max(STATE_SIZE, text.width() + 2 * PADDING),
              Math.max(TextBlock.LINE_HEIGHT, text.height()) + 1.5 * PADDING);
    };
  }

  private static Sketch.Line line(Arrow arrow) {
    TextBlock text = TextBlock.of(arrow.caption());
    return new Sketch.Line(arrow.from(), arrow.to(), text.width(), text.height());
  }

  private static void shape(Html html, Shape shape, Area area) {
    html.open("g", "class", Figures.style(shape.form()) + " " + Figures.style(shape.tone()));
    TextBlock text = TextBlock.of(shape.caption());
    double radius =
        switch (shape.form()) {
          case ENTRY, STATE, ACCEPTING_STATE -> area.width() / 2;
          case NODE -> 12;
          case FRAME, WAYPOINT -> 2;
        };
    outline(html, area, 0, radius);
    if (shape.form() == Form.ACCEPTING_STATE) {
      outline(html, area, 4, radius);
    }
    if (shape.form() == Form.FRAME) {
      text(html, text, area.x() + PADDING, area.y() + PADDING / 2, "start");
    } else {
      double top = area.y() + (area.height() - text.height()) / 2;
      text(html, text, area.x() + area.width() / 2, top, "middle");
    }
    html.close("g");
  }

  private static void outline(Html html, Area area, double inset, double radius) {
    html.open(
            "rect",
            "x",
            area.x() + inset,
            "y",
            area.y() + inset,
            "width",
            area.width() - 2 * inset,
            "height",
            area.height() - 2 * inset,
            "rx",
            radius)
        .close("rect");
  }

  private void arrow(Html html, Arrow arrow, Course course) {
    List<Point> points = new ArrayList<>(course.points());
    int last = points.size() - 1;
    points.set(0, onOutline(arrow.from(), points.get(0), points.get(1)));
    points.set(last, onOutline(arrow.to(), points.get(last), points.get(last - 1)));
    html.open("g", "class", (arrow.closure() ? "closure " : "") + Figures.style(arrow.tone()));
    html.element("polyline", "", "points", spell(points));
    if (arrow.directed()) {
      html.element("polygon", "", "points", spell(head(points.get(last - 1), points.get(last))));
    }
    text(html, TextBlock.of(arrow.caption()), course.caption().x(), course.caption().y(), "start");
    html.close("g");
  }

  /** A layout ends a line at a state's bounding box; this carries it on to the circle. */
  private Point onOutline(int shape, Point end, Point before) {
    Form form = diagram.shapes().get(shape).form();
    if (form != Form.STATE && form != Form.ACCEPTING_STATE) {
      return end;
    }
    Area area = placement.boxes().get(shape);
    double radius = area.width() / 2;
    Point way = unit(before, end);
    double toCentreX = area.x() + radius - end.x();
    double toCentreY = area.y() + radius - end.y();
    double along = toCentreX * way.x() + toCentreY * way.y();
    double across = toCentreX * way.y() - toCentreY * way.x();
    double gap = along - Math.sqrt(Math.max(0, radius * radius - across * across));
    return new Point(end.x() + gap * way.x(), end.y() + gap * way.y());
  }

  private static List<Point> head(Point before, Point tip) {
    Point way = unit(before, tip);
    double x = tip.x() - HEAD_LENGTH * way.x();
    double y = tip.y() - HEAD_LENGTH * way.y();
    return List.of(
        tip,
        new Point(x - HEAD_SPREAD * way.y(), y + HEAD_SPREAD * way.x()),
        new Point(x + HEAD_SPREAD * way.y(), y - HEAD_SPREAD * way.x()));
  }

  private static Point unit(Point from, Point to) {
    double length = Math.max(Math.hypot(to.x() - from.x(), to.y() - from.y()), 1e-9);
    return new Point((to.x() - from.x()) / length, (to.y() - from.y()) / length);
  }

  private static void text(Html html, TextBlock block, double x, double top, String anchor) {
    double y = top + BASELINE;
    for (Text line : block.lines()) {
      String style = Figures.style(line.tone());
      html.element("text", line.text(), "x", x, "y", y, "text-anchor", anchor, "class", style);
      y += TextBlock.LINE_HEIGHT;
    }
  }

  private static String spell(List<Point> points) {
    return points.stream()
        .map(point -> Html.number(point.x()) + "," + Html.number(point.y()))
        .collect(Collectors.joining(" "));
  }
}
