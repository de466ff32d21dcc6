package dev.pathsmith.processor.explain.layout;

/** Places the parts of a drawing. The processor finds one by {@link java.util.ServiceLoader}. */
public interface Layout {
  /** A place for every box and line, such that none hides another. */
  Placement place(Sketch sketch);
}
