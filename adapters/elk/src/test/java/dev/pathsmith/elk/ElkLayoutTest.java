package dev.pathsmith.elk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pathsmith.processor.explain.layout.Placement;
import dev.pathsmith.processor.explain.layout.Placement.Area;
import dev.pathsmith.processor.explain.layout.Placement.Point;
import dev.pathsmith.processor.explain.layout.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded sketches with frames, loops and parallel lines: nothing may hide anything else. */
class ElkLayoutTest {
  private static final double SLACK = 0.6;

  @Test
  void nothingOverlaps() {
    for (int seed = 0; seed < 200; seed++) {
      Sketch sketch = draw(new Random(seed));
      Placement placement = new ElkLayout().place(sketch);
      List<Area> solid = solidAreas(sketch, placement);
      Area page = new Area(0, 0, placement.width(), placement.height());
      for (int i = 0; i < solid.size(); i++) {
        Area area = solid.get(i);
        assertWithMessage("seed %s: %s is on the page", seed, area)
            .that(holds(page, area))
            .isTrue();
        assertWithMessage("seed %s: what overlaps %s", seed, area)
            .that(solid.subList(0, i).stream().filter(other -> overlap(area, other)).toList())
            .isEmpty();
        assertWithMessage("seed %s: what crosses %s", seed, area)
            .that(segments(placement).filter(segment -> overlap(area, segment)).toList())
            .isEmpty();
      }
    }
  }

  @Test
  void framesHoldTheirBoxesAndLinesJoinTheirEnds() {
    for (int seed = 0; seed < 100; seed++) {
      Sketch sketch = draw(new Random(seed));
      Placement placement = new ElkLayout().place(sketch);
      for (int i = 0; i < sketch.boxes().size(); i++) {
        Sketch.Box box = sketch.boxes().get(i);
        Area area = placement.boxes().get(i);
        assertThat(area.width()).isAtLeast(box.width());
        if (box.parent() != Sketch.TOP) {
          assertThat(holds(placement.boxes().get(box.parent()), area)).isTrue();
        }
      }
      for (int i = 0; i < sketch.lines().size(); i++) {
        Sketch.Line line = sketch.lines().get(i);
        List<Point> points = placement.lines().get(i).points();
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        assertThat(holds(placement.boxes().get(line.from()), between(first, first))).isTrue();
        assertThat(holds(placement.boxes().get(line.to()), between(last, last))).isTrue();
      }
    }
  }

  private static Sketch draw(Random random) {
    List<Sketch.Box> boxes = new ArrayList<>();
    int frames = random.nextInt(3);
    for (int i = 0; i < frames; i++) {
      boxes.add(new Sketch.Box(random.nextInt(i + 1) - 1, 60 + random.nextInt(220), 32));
    }
    int nodes = frames + 1 + random.nextInt(6);
    for (int i = 0; i < nodes; i++) {
      int parent = i < frames ? i : random.nextInt(frames + 1) - 1;
      boxes.add(new Sketch.Box(parent, 38 + random.nextInt(120), 32 + random.nextInt(40)));
    }
    List<Sketch.Line> lines = new ArrayList<>();
    for (int i = random.nextInt(nodes + 3); i > 0; i--) {
      int rows = random.nextInt(4);
      lines.add(
          new Sketch.Line(
              frames + random.nextInt(nodes),
              frames + random.nextInt(nodes),
              rows == 0 ? 0 : 8 + random.nextInt(250),
              17 * rows));
    }
    return new Sketch(boxes, lines);
  }

  /** Boxes, the headings of frames, and captions. */
  private static List<Area> solidAreas(Sketch sketch, Placement placement) {
    List<Area> solid = new ArrayList<>();
    for (int i = 0; i < sketch.boxes().size(); i++) {
      Sketch.Box box = sketch.boxes().get(i);
      Area area = placement.boxes().get(i);
      solid.add(new Area(area.x(), area.y(), box.width(), box.height()));
    }
    placement.lines().stream()
        .map(Placement.Course::caption)
        .filter(caption -> caption.width() > 0)
        .forEach(solid::add);
    return solid;
  }

  private static Stream<Area> segments(Placement placement) {
    return placement.lines().stream()
        .map(Placement.Course::points)
        .flatMap(p -> IntStream.range(1, p.size()).mapToObj(i -> between(p.get(i - 1), p.get(i))));
  }

  private static Area between(Point a, Point b) {
    return new Area(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.abs(a.x() - b.x()),
        Math.abs(a.y() - b.y()));
  }

  private static boolean overlap(Area a, Area b) {
    return a.x() + SLACK < b.x() + b.width()
        && b.x() + SLACK < a.x() + a.width()
        && a.y() + SLACK < b.y() + b.height()
        && b.y() + SLACK < a.y() + a.height();
  }

  private static boolean holds(Area outer, Area inner) {
    return outer.x() - SLACK <= inner.x()
        && outer.y() - SLACK <= inner.y()
        && inner.x() + inner.width() <= outer.x() + outer.width() + SLACK
        && inner.y() + inner.height() <= outer.y() + outer.height() + SLACK;
  }
}
