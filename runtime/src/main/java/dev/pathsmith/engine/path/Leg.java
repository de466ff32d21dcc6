package dev.pathsmith.engine.path;

import java.util.Set;

/**
 * A request for the best path without repeats between two nodes.
 *
 * @param notFirst edges that the path may not begin with; {@link #STOP} rules out the empty path
 */
record Leg(int nodeLimit, int start, int state, int end, Set<Integer> notFirst) {
  static final int STOP = -1;

  boolean mayBeEmpty() {
    return !notFirst.contains(STOP);
  }
}
