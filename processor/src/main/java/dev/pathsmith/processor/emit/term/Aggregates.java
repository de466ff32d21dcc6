package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Aggregation.Fold;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import java.util.List;
import java.util.Set;

/** Writes aggregates, over rows and over groups. */
public final class Aggregates {
  private final TermWriter terms;

  /** Creates one. */
  public Aggregates(TermWriter terms) {
    this.terms = terms;
  }

  /** The field that holds an aggregate's state; {@code owner} tells equal aggregates apart. */
  public String field(Object owner, Aggregation aggregation) {
    Members members = terms.members;
    return members.once(
        List.of(owner, aggregation),
        () -> {
          CodeBlock made =
              Code.of(
                  "new #Aggregate(budget, #Aggregate.Kind.$L, $L, $S)",
                  aggregation.fold(),
                  aggregation.distinct(),
                  aggregation.toString());
          String name = members.scratch(Code.type("Aggregate"), aggregation + " so far", made);
          members.onRelease(Code.statement("$L.clear()", name));
          return name;
        });
  }

  /** Adds the current row or member to a group's aggregate. */
  public CodeBlock add(String field, CodeBlock group, Aggregation aggregation) {
    Term argument = aggregation.argument();
    boolean number =
        argument.type().isOne(Kind.WHOLE)
            || (argument.type().isId() && aggregation.fold() == Fold.COUNT);
    return number
        ? Code.statement("$L.add($L, $L)", field, group, terms.raw(argument))
        : Code.statement("$L.addValue($L, $L)", field, group, terms.boxed(argument));
  }

  /** A group's aggregate. */
  public static CodeBlock result(String field, CodeBlock group, Aggregation aggregation) {
    String method =
        aggregation.fold() == Fold.COUNT
            ? "count"
            : aggregation.type().isOne(Kind.WHOLE) ? "wholeSum" : "result";
    return Code.of("$L.$L($L)", field, method, group);
  }

  /** Sets a variable to the member of a group at an index. */
  public CodeBlock takeMember(Variable member, CodeBlock group, String index) {
    Type type = member.type();
    return terms.variables.assign(
        member,
        type.isId()
            ? Code.of("$L.id($L)", group, index)
            : terms.variables.unbox(type, Code.of("$L.value($L)", group, index)));
  }

  Java overGroup(Term.OverGroup over) {
    Aggregation aggregation = over.aggregation();
    CodeBlock group = terms.raw(over.group());
    if (aggregation.fold() == Fold.COUNT && Terms.isRef(aggregation.argument(), over.member())) {
      return Java.primary("(long) $L.size()", group);
    }
    return Java.primary("$L()", terms.members.once(over, () -> method(over, group)));
  }

  private String method(Term.OverGroup over, CodeBlock group) {
    Aggregation aggregation = over.aggregation();
    String field = field(over.group(), aggregation);
    CodeBlock only = Code.of("0");
    CodeBlock add = add(field, only, aggregation);
    CodeBlock compute =
        Code.all(
            Code.statement("$L.clear()", field),
            Code.statement("budget.spend($L.size())", group),
            Code.block(
                Code.of("for (int i = 0; i < $L.size(); i++)", group),
                Code.all(takeMember(over.member(), group, "i"), add)));
    Members members = terms.members;
    if (Terms.reads(over).equals(Set.of(over.group()))) {
      // Each member of the group may ask for the same total.
      String latest = members.variable(Members.Section.VARIABLES, Code.type("Group"), "aggregated");
      compute =
          Code.block(
              Code.of("if ($L != $L)", latest, group),
              Code.all(
                  Code.statement("$L = null", latest),
                  compute,
                  Code.statement("$L = $L", latest, group)));
    }
    CodeBlock body =
        Code.all(compute, Code.statement("return $L", result(field, only, aggregation)));
    return members.method(aggregation.toString(), Variables.javaType(over.type()), body);
  }
}
