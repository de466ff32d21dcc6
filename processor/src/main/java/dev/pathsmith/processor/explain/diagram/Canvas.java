package dev.pathsmith.processor.explain.diagram;

import dev.pathsmith.processor.explain.diagram.Diagram.Arrow;
import dev.pathsmith.processor.explain.diagram.Diagram.Form;
import dev.pathsmith.processor.explain.diagram.Diagram.Shape;
import dev.pathsmith.processor.explain.diagram.Diagram.Text;
import dev.pathsmith.processor.explain.diagram.Diagram.Tone;
import dev.pathsmith.processor.explain.layout.Sketch;
import java.util.ArrayList;
import java.util.List;

/** A diagram in the making, whose captions can still grow. */
final class Canvas {
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final List<Text> notes = new ArrayList<>();

  /** Adds a shape, and gives its index. */
  int shape(Form form, int frame, Tone tone) {
    shapes.add(new Shape(form, frame, tone, new ArrayList<>()));
    return shapes.size() - 1;
  }

  /** The caption of a shape, or for {@link Sketch#TOP} the notes, to add to. */
  List<Text> caption(int shape) {
    return shape == Sketch.TOP ? notes : shapes.get(shape).caption();
  }

  /** Adds an arrow that visibly belongs to a frame, and gives its caption, to add to. */
  List<Text> arrow(int frame, int from, int to, boolean directed, boolean closure, Tone tone) {
    if (isWithin(from, frame) || isWithin(to, frame)) {
      List<Text> caption = new ArrayList<>();
      arrows.add(new Arrow(from, to, directed, closure, tone, caption));
      return caption;
    }
    int waypoint = shape(Form.WAYPOINT, frame, tone);
    arrows.add(new Arrow(from, waypoint, false, closure, tone, List.of()));
    arrows.add(new Arrow(waypoint, to, directed, closure, tone, List.of()));
    return caption(waypoint);
  }

  Diagram finish() {
    return new Diagram(List.copyOf(shapes), List.copyOf(arrows), List.copyOf(notes));
  }

  boolean isWithin(int shape, int frame) {
    return shape == frame || (shape != Sketch.TOP && isWithin(shapes.get(shape).parent(), frame));
  }
}
