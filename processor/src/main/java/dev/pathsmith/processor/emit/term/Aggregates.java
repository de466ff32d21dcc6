package dev.pathsmith.processor.emit.term;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.model.Aggregation;
import dev.pathsmith.processor.model.Aggregation.Fold;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Subject;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes aggregates, over rows and over groups. */
public final class Aggregates {
  private final TermWriter terms;

  /** Creates one. */
  public Aggregates(TermWriter terms) {
    this.terms = terms;
  }

  /**
   * The field that holds an aggregate's state; {@code owner} tells equal aggregates apart, and
   * {@code written} is how the query has it.
   */
  public String field(Object owner, Aggregation aggregation, String written) {
    Members members = terms.members;
    return members.once(
        List.of(owner, aggregation),
        () -> {
          CodeBlock made = create(aggregation, Code.of("$S", written));
          String name = members.scratch(Code.type("Aggregate"), written + " so far", made);
          members.onRelease(Code.statement("$L.clear()", name));
          return name;
        });
  }

  /**
   * Adds the current row or member to a group's aggregate, as often as its weight says if it has
   * one.
   */
  public CodeBlock add(
      String field, CodeBlock group, Aggregation aggregation, @Nullable Variable weight) {
    Term argument = aggregation.argument();
    CodeBlock times = weight == null ? Code.of("1") : terms.raw(weight);
    if (argument instanceof Term.Along along
        && along.path().type().isOne(Kind.PATH)
        && !aggregation.distinct()
        && EnumSet.of(Fold.SUM, Fold.MIN, Fold.MAX).contains(aggregation.fold())) {
      // Only the aggregate's result may overflow.
      return Code.statement(
          "$L.addValue($L, $L($L), $L)",
          field,
          group,
          terms.members.once(List.of("unbounded", along), () -> method(along, true)),
          terms.raw(along.path()),
          times);
    }
    if (argument.type().isOne(Kind.WHOLE)
        || (argument.type().isHeldAsId() && aggregation.fold() == Fold.COUNT)) {
      CodeBlock add =
          Code.statement("$L.add($L, $L, $L)", field, group, terms.raw(argument), times);
      return argument.type().arity() == Type.Arity.ONE
          ? add
          : Code.block(Code.of("if ($L != #Graph.NONE)", terms.raw(argument)), add);
    }
    return Code.statement(
        "$L.$L($L, $L, $L)",
        field,
        terms.cell(argument).isPresent() ? "add" : "addValue",
        group,
        terms.cellOrBoxed(argument),
        times);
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

  Java along(Term.Along along) {
    String method = terms.members.once(along, () -> method(along, false));
    return terms.onEach(along, along.path(), path -> Code.of("$L($L)", method, path));
  }

  /** It keeps nothing in fields, as the threads of a search may call it from a step's test. */
  private String method(Term.Along along, boolean unbounded) {
    boolean ofNodes = along.member().type().is(Kind.NODE);
    String member = ofNodes ? "node" : "edge";
    String path = terms.members.local("walk");
    CodeBlock only = Code.of("0");
    CodeBlock add =
        new Aggregates(
                terms.with(
                    Map.of(
                        along.member(),
                        Code.of("$L", member),
                        Subject.PREVIOUS,
                        Code.of("previous"))))
            .add("result", only, along.aggregation(), null);
    CodeBlock body =
        Code.all(
            Code.statement(
                "#Aggregate result = $L", create(along.aggregation(), TermWriter.where(along))),
            Code.statement("budget.spend($L.length())", path),
            Code.block(
                Code.of("for (int i = 0; i $L $L.length(); i++)", ofNodes ? "<=" : "<", path),
                Code.all(
                    Code.statement("int $L = $L.$L(i)", member, path, member),
                    Previous.isIn(along.aggregation().argument())
                        ? Code.statement(
                            "int previous = i == 0 ? #Graph.NONE : $L.edge(i - 1)", path)
                        : Code.all(),
                    add)),
            Code.statement(
                "return $L",
                unbounded
                    ? Code.of("result.unbounded(0)")
                    : result("result", only, along.aggregation())));
    return terms.members.method(
        TermPrinter.print(along),
        unbounded ? Code.type("Object") : Variables.javaType(along.aggregation().type()),
        List.of(Code.parameter(Code.type("Walk"), path)),
        body);
  }

  private static CodeBlock create(Aggregation aggregation, CodeBlock where) {
    return Code.of(
        "new #Aggregate(budget, #Aggregate.Kind.$L,$W/* distinct= */ $L, $L)",
        aggregation.fold(),
        aggregation.distinct(),
        where);
  }

  private String method(Term.OverGroup over, CodeBlock group) {
    Aggregation aggregation = over.aggregation();
    String field = field(over.group(), aggregation, aggregation.toString());
    CodeBlock only = Code.of("0");
    CodeBlock add = add(field, only, aggregation, null);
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
