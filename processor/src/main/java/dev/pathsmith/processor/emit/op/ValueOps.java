package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.Aggregates;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.Op;
import java.util.List;
import java.util.function.Supplier;

/** The operators that test and compute values. */
final class ValueOps {
  private final TermWriter terms;
  private final Members members;
  private final Variables variables;

  ValueOps(Nests nests) {
    this.terms = nests.terms;
    this.members = nests.members;
    this.variables = nests.variables;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.Filter filter) {
      return inner.when(
          filter.tentative() ? tentatively(filter.condition()) : terms.raw(filter.condition()));
    }
    if (op instanceof Op.Raise raise) {
      String fault = fault(raise.condition());
      return inner.after(
          Code.block(Code.of("if ($L != null)", fault), Code.statement("throw $L", fault)));
    }
    if (op instanceof Op.Assign assign) {
      return inner.after(
          variables.assign(assign.variable(), terms.as(assign.variable().type(), assign.value())));
    }
    Op.Unwind unwind = (Op.Unwind) op;
    return forEach(terms, unwind.variable(), unwind.values(), inner);
  }

  /** A nest for each single value of a term, or each member of a group. */
  static Nest forEach(TermWriter terms, Variable each, Term values, Nest inner) {
    if (values.type().isGroup()) {
      CodeBlock group = terms.raw(values);
      return inner.counting(
          Code.of("$L.size()", group), at -> new Aggregates(terms).takeMember(each, group, at));
    }
    Variables variables = terms.variables;
    String all =
        terms.members.variable(
            Members.Section.VARIABLES, Code.type("Object"), each.name() + " values");
    return inner
        .counting(
            Code.of("#Values.size($L)", all),
            at ->
                variables.assign(
                    each, variables.unbox(each.type(), Code.of("#Values.get($L, $L)", all, at))))
        .after(Code.statement("$L = #Many.distinct($L)", all, terms.boxed(values)));
  }

  private CodeBlock tentatively(Term condition) {
    String fault = fault(condition);
    Supplier<CodeBlock> body =
        () ->
            CodeBlock.builder()
                .add(Code.comment("A fault counts only if the row turns out to be a match."))
                .addStatement("$L = null", fault)
                .beginControlFlow("try")
                .addStatement("return $L", terms.raw(condition))
                .nextControlFlow("catch ($T fault)", Code.type("Fault"))
                .addStatement("$L = fault", fault)
                .addStatement("return true")
                .endControlFlow()
                .build();
    return Code.of(
        "$L()",
        members.once(
            List.of("test", condition),
            () -> members.method("may pass", TypeName.BOOLEAN, body.get())));
  }

  private String fault(Term condition) {
    return members.once(
        List.of("fault", condition),
        () -> members.variable(Members.Section.VARIABLES, Code.type("Fault"), "kept fault"));
  }
}
