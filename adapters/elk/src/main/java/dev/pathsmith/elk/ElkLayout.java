package dev.pathsmith.elk;

import dev.pathsmith.processor.explain.layout.Layout;
import dev.pathsmith.processor.explain.layout.Placement;
import dev.pathsmith.processor.explain.layout.Sketch;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;

/** ELK's layered layout. The processor finds it on its path; nobody has to call it. */
public final class ElkLayout implements Layout {
  private static final double PAGE_WIDTH = 1050;

  /** Called by the service loader. */
  public ElkLayout() {
    // Left to itself, ELK looks for its options with a loader that does not see the processor path.
    LayoutMetaDataService.getInstance(ElkLayout.class.getClassLoader());
  }

  /** From left to right, as a query reads, unless it takes going down to fit a page. */
  @Override
  public Placement place(Sketch sketch) {
    Placement across = new LayeredGraph(sketch, Direction.RIGHT).place();
    // Going down, lines would enter a frame through its heading.
    boolean framed = sketch.boxes().stream().anyMatch(box -> box.parent() != Sketch.TOP);
    if (framed || across.width() <= PAGE_WIDTH) {
      return across;
    }
    Placement down = new LayeredGraph(sketch, Direction.DOWN).place();
    return down.width() < across.width() ? down : across;
  }
}
