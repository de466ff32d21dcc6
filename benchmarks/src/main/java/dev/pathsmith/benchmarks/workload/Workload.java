package dev.pathsmith.benchmarks.workload;

import dev.pathsmith.benchmarks.data.Dataset;
import dev.pathsmith.benchmarks.data.EdgeList;
import java.util.List;
import java.util.function.Function;

/** A question, the graph that it is asked of, and the keys that successive calls take in turn. */
public record Workload(
    String name,
    String description,
    Dataset dataset,
    Question question,
    Function<EdgeList, List<Arguments>> arguments) {

  /** Whether this is one of Q1 to Q9. */
  public boolean isCore() {
    return name.matches("Q\\d");
  }
}
