package dev.pathsmith.processor.model;

/** Which way a step takes an edge. */
public enum Direction {
  /** Along its arrow. */
  FORWARD,
  /** Against its arrow. */
  BACKWARD,
  /** Either way. */
  BOTH,
  /** No edge at all: the path stays at its node. */
  STAY;

  /** The same step, walked from its other end. */
  public Direction reversed() {
    return this == FORWARD ? BACKWARD : this == BACKWARD ? FORWARD : this;
  }
}
