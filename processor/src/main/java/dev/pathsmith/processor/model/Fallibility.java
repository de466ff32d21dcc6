package dev.pathsmith.processor.model;

import java.util.EnumSet;

/** Whether some data could make a term a run-time error, the terms inside it aside. */
enum Fallibility implements Term.Visitor<Boolean> {
  INSTANCE;

  @Override
  public Boolean visit(Term.Literal literal) {
    return false;
  }

  @Override
  public Boolean visit(Term.Parameter parameter) {
    return false;
  }

  @Override
  public Boolean visit(Term.Ref ref) {
    return false;
  }

  @Override
  public Boolean visit(Term.Property property) {
    return !property.declared().equals(Type.UNKNOWN);
  }

  @Override
  public Boolean visit(Term.Component component) {
    return false;
  }

  @Override
  public Boolean visit(Term.Call call) {
    if (call.operator().isOrdering()) {
      return !call.arguments().stream().allMatch(Fallibility::isSurelyNumber);
    }
    return call.operator().isArithmetic()
        || EnumSet.of(
                Operator.CONCAT,
                Operator.COST,
                Operator.WEIGHED,
                Operator.BOUNDED,
                Operator.SECONDS,
                Operator.DURATION)
            .contains(call.operator());
  }

  @Override
  public Boolean visit(Term.Apply apply) {
    return apply.function().canFail();
  }

  @Override
  public Boolean visit(Term.Invoke invoke) {
    return true;
  }

  @Override
  public Boolean visit(Term.OverGroup over) {
    return over.aggregation().canFail();
  }

  @Override
  public Boolean visit(Term.Along along) {
    return along.aggregation().canFail();
  }

  @Override
  public Boolean visit(Term.Subquery subquery) {
    return Contents.of(subquery).canFail();
  }

  @Override
  public Boolean visit(Term.Holds holds) {
    return holds.rule().traits().canFail();
  }

  /** A property's declared type is only a promise of the data. */
  private static boolean isSurelyNumber(Term term) {
    return term.type().isNumber() && !(term instanceof Term.Property);
  }
}
