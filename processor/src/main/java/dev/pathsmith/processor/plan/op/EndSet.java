package dev.pathsmith.processor.plan.op;

import dev.pathsmith.processor.model.Operator;
import dev.pathsmith.processor.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All the ends of one search, taken at once.
 *
 * @param labelTests the tests that the ends must pass, each of one label
 */
public record EndSet(SearchOp.Search search, List<ValueOp.Filter> labelTests) {
  /**
   * The set that some operators loop over, if they are a plain search and tests of its end's
   * labels.
   */
  public static Optional<EndSet> of(List<Op> ops) {
    if (ops.isEmpty() || !(ops.get(0) instanceof SearchOp.Search search) || !search.isPlain()) {
      return Optional.empty();
    }
    List<ValueOp.Filter> tests = new ArrayList<>();
    for (Op op : ops.subList(1, ops.size())) {
      if (!(op instanceof ValueOp.Filter test)
          || !Terms.argumentsOf(Operator.HAS_LABEL, test.condition())
              .contains(search.end().ref())) {
        return Optional.empty();
      }
      tests.add(test);
    }
    return Optional.of(new EndSet(search, List.copyOf(tests)));
  }

  /** The labels that the ends must have. */
  public List<String> labels() {
    return labelTests.stream().map(test -> Terms.text(test.condition().children().get(1))).toList();
  }
}
