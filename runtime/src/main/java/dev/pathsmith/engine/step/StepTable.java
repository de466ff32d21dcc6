package dev.pathsmith.engine.step;

import java.util.Arrays;

/**
 * The transitions of a large automaton, unpacked from text. Each is four numbers: its state, its
 * adjacency or -1 to stay at the node, its guard or -1 for none, and the state that it leads to.
 */
public final class StepTable {
  final String accepting;
  final int[] firstOfState;
  final int[] cells;

  /** Unpacks numbers that are separated by spaces, in the order of their states. */
  public StepTable(String accepting, String... packed) {
    this.accepting = accepting;
    this.cells =
        Arrays.stream(String.join("", packed).split(" ", -1))
            .filter(number -> !number.isEmpty())
            .mapToInt(Integer::parseInt)
            .toArray();
    this.firstOfState = new int[accepting.length() + 1];
    for (int at = 0; at < cells.length; at += 4) {
      firstOfState[cells[at] + 1] += 4;
    }
    Arrays.parallelPrefix(firstOfState, Integer::sum);
  }
}
