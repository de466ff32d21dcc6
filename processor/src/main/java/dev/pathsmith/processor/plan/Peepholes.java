package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.repository.JavaType;
import java.util.ArrayList;
import java.util.List;

/** Replaces an innermost loop by one step, where nothing looks at its rows one by one. */
final class Peepholes {
  private Peepholes() {}

  /** Ends a block by counting its rows. */
  static void count(List<Op> block, Variable counter, long enough) {
    int last = block.size() - 1;
    if (last >= 0
        && enough == Long.MAX_VALUE
        && block.get(last) instanceof Op.Search search
        && search.isPlain()) {
      if (last > 0
          && block.get(last - 1) instanceof Op.Scan scan
          && isOnlyAStart(scan.variable(), search)) {
        block.remove(last);
        block.set(last - 1, new Op.CountPairs(scan, search, counter));
      } else {
        block.set(last, new Op.CountEnds(search, counter));
      }
    } else if (last >= 0 && block.get(last) instanceof Op.Expand expand) {
      block.set(last, new Op.CountNeighbours(expand, counter, enough));
    } else {
      block.add(new Op.Count(counter, enough));
    }
  }

  /** Whether a node is where a search starts, and means nothing more to it. */
  private static boolean isOnlyAStart(Variable node, Op.Search search) {
    return node.equals(search.start()) && !search.variablesTested().contains(node);
  }

  /** The operators of a query's only part, returning a search's ends at once if that is all. */
  static List<Op> returnEnds(List<Op> ops, ResultShape result) {
    int size = ops.size();
    JavaType row = result.row();
    if (size >= 2
        && row != null
        && !result.byComponents()
        && row.element() == null
        && row.name().equals(row.erasure())
        && !row.is(JavaType.Category.NODE, JavaType.Category.NODE_RECORD)
        && (result.container() == ResultShape.Container.LIST
            || result.container() == ResultShape.Container.SET)
        && ops.get(size - 1) instanceof Op.Emit emit
        && ops.get(size - 2) instanceof Op.Search search
        && search.isPlain()
        && emit.columns().get(0).variable().equals(search.end())
        && ops.subList(0, size - 2).stream()
            .allMatch(op -> op instanceof Op.FindNode || op instanceof Op.Filter)) {
      List<Op> shortened = new ArrayList<>(ops.subList(0, size - 2));
      shortened.add(new Op.ReturnEnds(search, emit.columns().get(0)));
      return shortened;
    }
    return ops;
  }
}
