package dev.pathsmith.processor.syntax;

/** What a path may not repeat. */
public enum Mode {
  /** It may repeat anything. */
  WALK,
  /** No edge. */
  TRAIL,
  /** No node. */
  ACYCLIC,
  /** No node, except that the last may be the first. */
  SIMPLE
}
