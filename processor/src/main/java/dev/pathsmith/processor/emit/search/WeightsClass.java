package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.Reals;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Wholes;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.SearchOp;
import javax.lang.model.element.Modifier;

/** Writes the cost of an edge in a CHEAPEST. */
final class WeightsClass {
  private WeightsClass() {}

  static TypeSpec write(String name, TermWriter outer, SearchOp.Search search, Term cost) {
    TermWriter terms = StateWriter.withLocals(outer, search.automaton(), "next");
    boolean ofTime = cost.type().isDuration();
    String where = "CHEAPEST(" + TermPrinter.print(cost) + ")";
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("$L\n", Code.javadoc("What an edge adds to " + where + "."))
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .superclass(Code.type("Weights"))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addCode(
                        Code.statement(
                            "super(#Weights.Previous.$L, $S)", useOfPrevious(search, cost), where))
                    .build())
            .addMethod(
                Members.override("graph", Modifier.PROTECTED, Code.type("GraphView"))
                    .addStatement("return graph")
                    .build())
            .addMethod(
                form(
                    "whole",
                    TypeName.LONG,
                    ofTime ? Code.of("#Wholes.NONE") : new Wholes(terms).write(cost)))
            .addMethod(
                form(
                    "real",
                    TypeName.DOUBLE,
                    !ofTime && Reals.covers(cost)
                        ? new Reals(terms).write(cost)
                        : Code.of("#Double.NaN")))
            .addMethod(form("value", Code.type("Object"), terms.boxed(cost)));
    if (ofTime) {
      type.addMethod(
          Members.override("addsDurations", Modifier.PROTECTED, TypeName.BOOLEAN)
              .addStatement("return true")
              .build());
    }
    return type.build();
  }

  private static String useOfPrevious(SearchOp.Search search, Term cost) {
    if (search.algorithm() == Algorithm.ARRIVALS_BACKWARDS) {
      return "AHEAD_OF_ARRIVAL";
    }
    return !Previous.isIn(cost) ? "UNUSED" : search.reversed() ? "AHEAD" : "BEHIND";
  }

  private static MethodSpec form(String name, TypeName type, CodeBlock value) {
    return Members.override(name, Modifier.PROTECTED, type, "previous", "edge")
        .addCode(Code.statement("return $L", value))
        .build();
  }
}
