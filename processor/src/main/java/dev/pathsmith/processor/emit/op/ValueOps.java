package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.Implications;
import dev.pathsmith.processor.emit.term.Aggregates;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Premise;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.function.Function;

/** The operators that test and compute values. */
final class ValueOps implements ValueOp.Visitor<Nest> {
  private final TermWriter terms;
  private final Variables variables;
  private final Nest inner;

  ValueOps(OperatorWriter writer, Nest inner) {
    this.terms = writer.terms;
    this.variables = writer.variables;
    this.inner = inner;
  }

  @Override
  public Nest visit(ValueOp.Filter filter) {
    CodeBlock test = terms.raw(filter.condition());
    Premise premise = filter.premise();
    return inner.when(
        premise == null ? test : Code.of("$L || $L", Implications.holds(terms, premise), test));
  }

  @Override
  public Nest visit(ValueOp.StopUnless stop) {
    return inner.unlessStopping(terms.raw(Terms.not(stop.condition())));
  }

  @Override
  public Nest visit(ValueOp.Assign assign) {
    if (assign.value().children().isEmpty()
        && !(assign.value() instanceof Term.Subquery)
        && !assign.variable().type().isOne(Type.Kind.PATH)
        && !variables.isRead(assign.variable())) {
      return inner;
    }
    return inner.after(
        variables.assign(assign.variable(), terms.as(assign.variable().type(), assign.value())));
  }

  @Override
  public Nest visit(ValueOp.Unwind unwind) {
    Variable each = unwind.variable();
    Term values = unwind.values();
    Variable position = unwind.position();
    Function<String, CodeBlock> numbered =
        at -> position == null ? Code.all() : variables.assign(position, Code.of("$L", at));
    if (values.type().isGroup()) {
      CodeBlock group = terms.raw(values);
      return inner.counting(
          Code.of("$L.size()", group),
          at -> Code.all(new Aggregates(terms).takeMember(each, group, at), numbered.apply(at)));
    }
    if (values.type().isHeldAsId() && each.type().isId()) {
      return inner
          .when(Code.of("$L != #Graph.NONE", terms.raw(each)))
          .after(variables.assign(each, terms.raw(values)), numbered.apply("0"));
    }
    String all =
        terms.members.variable(
            Members.Section.VARIABLES, Code.type("Object"), each.name() + " values");
    return inner
        .counting(
            Code.of("#Values.size($L)", all),
            at ->
                Code.all(
                    variables.assign(
                        each,
                        variables.unbox(each.type(), Code.of("#Values.get($L, $L)", all, at))),
                    numbered.apply(at)))
        .after(
            Code.statement(
                position == null ? "$L = #Many.distinct($L)" : "$L = $L",
                all,
                terms.boxed(values)));
  }
}
