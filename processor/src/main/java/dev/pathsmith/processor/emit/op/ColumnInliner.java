package dev.pathsmith.processor.emit.op;

import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Computes a row's last columns where the row is made. Storing an object in a field on its way
 * there costs more than reading a property does, as the garbage collector must note the store.
 */
final class ColumnInliner {
  /** The most parts that the terms of a row have together, since it is one statement. */
  private static final int MAX_TERMS = 40;

  private ColumnInliner() {}

  /** The same operators, without the assignments that only a final row reads. */
  static List<Op> inline(List<Op> ops) {
    int last = ops.size() - 1;
    if (last < 1 || !(ops.get(last) instanceof ResultOp.Emit emit)) {
      return ops;
    }
    List<Term> values = new ArrayList<>(emit.values());
    List<Op> kept = new ArrayList<>(ops.subList(0, last));
    for (int at = last - 1; at >= 0 && ops.get(at) instanceof ValueOp.Assign assign; at--) {
      int column = values.indexOf(assign.variable().ref());
      if (column >= 0 && fits(assign, values) && readers(assign, values, kept, at) == 1) {
        values.set(column, assign.value());
        kept.remove(at);
      }
    }
    kept.add(new ResultOp.Emit(emit.columns(), values));
    return kept;
  }

  private static boolean fits(ValueOp.Assign assign, List<Term> values) {
    Type type = assign.variable().type();
    // A COLLECT's row is read once for each of its columns.
    return !Variables.javaType(type).isPrimitive()
        && !type.is(Type.Kind.ROW, Type.Kind.PATH)
        && type.equals(assign.value().type())
        && Stream.concat(values.stream(), Stream.of(assign.value())).flatMap(Terms::within).count()
            <= MAX_TERMS;
  }

  /** How many columns and later assignments read what is assigned at a place. */
  private static long readers(ValueOp.Assign assign, List<Term> values, List<Op> ops, int at) {
    return Stream.concat(
            values.stream(), ops.stream().skip(at + 1L).map(op -> ((ValueOp.Assign) op).value()))
        .filter(term -> Terms.reads(term).contains(assign.variable()))
        .count();
  }
}
