package dev.pathsmith.benchmarks.study;

import dev.pathsmith.example.console.BadInputException;
import java.util.List;

/** Reads the sizes of generated graphs from the command line. */
final class Sizes {
  private static final int MOST_MILLIONS = 1_000;

  private Sizes() {}

  static List<Integer> edges(List<Double> millions) {
    if (!millions.stream().allMatch(size -> size >= 0.001 && size <= MOST_MILLIONS)) {
      throw new BadInputException("--millions takes sizes from 0.001 to " + MOST_MILLIONS);
    }
    return millions.stream().map(size -> (int) Math.round(size * 1e6)).toList();
  }
}
