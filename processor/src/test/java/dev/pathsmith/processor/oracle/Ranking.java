package dev.pathsmith.processor.oracle;

import java.util.List;

/**
 * All that is promised about the rows of a result.
 *
 * @param ranks the rows in order, before OFFSET and LIMIT; within one rank any order is right
 * @param offset how many rows are skipped
 * @param limit how many are kept at most
 */
public record Ranking(List<List<List<Object>>> ranks, long offset, long limit) {
  static Ranking unordered(List<List<Object>> rows) {
    return new Ranking(List.of(rows), 0, Long.MAX_VALUE);
  }

  /** One right result. */
  public List<List<Object>> rows() {
    return ranks.stream().flatMap(List::stream).skip(offset).limit(limit).toList();
  }
}
