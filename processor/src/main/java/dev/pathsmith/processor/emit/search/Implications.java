package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.plan.op.EndSet;
import dev.pathsmith.processor.plan.op.Premise;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the fields that know when a test need not be made. */
public final class Implications {
  private Implications() {}

  /** An expression for whether a premise is known to hold. */
  public static CodeBlock holds(TermWriter terms, Premise premise) {
    CodeBlock holds =
        Code.of(
            "$L.holds()",
            terms.members.resolved("Implication", premise.hint(), make(terms, premise)));
    return premise instanceof Premise.Ends ends && ends.start() != null
        ? Code.of("($L != $L && $L)", terms.raw(ends.end()), terms.raw(ends.start()), holds)
        : holds;
  }

  /** An expression for those of a search's ends that have the labels. */
  public static CodeBlock keep(TermWriter terms, EndSet ends, CodeBlock found) {
    return ends.labels().isEmpty()
        ? found
        : Code.of(
            "$L.keep($L, $L)", endLabels(terms, ends), found, terms.raw(ends.search().start()));
  }

  /** The name of the field that tests all the ends of a search. */
  public static String endLabels(TermWriter terms, EndSet ends) {
    List<CodeBlock> arguments =
        new ArrayList<>(
            List.of(
                Code.of("graph"),
                Code.of("#List.of($L)", Code.strings(ends.labels())),
                Code.of("/* mayEndAtStart= */ $L", ends.search().automaton().mayEndAtStart())));
    ends.labelTests().stream()
        .flatMap(test -> Stream.ofNullable(test.premise()))
        .forEach(premise -> arguments.add(make(terms, premise)));
    return terms.members.resolved(
        "EndLabels",
        "labels of " + Variables.hint(ends.search().end()),
        Code.of("new #EndLabels($L)", Code.list(arguments)));
  }

  private static CodeBlock make(TermWriter terms, Premise premise) {
    return premise.accept(
        new Premise.Visitor<CodeBlock>() {
          @Override
          public CodeBlock visit(Premise.Ends ends) {
            Stream<CodeBlock> steps = ends.steps().stream().map(terms.bindings::newHopType);
            return Code.of(
                "#Implication.ofEnds(graph, $L)",
                Code.list(Stream.concat(Stream.of(Code.of("$S", ends.label())), steps).toList()));
          }

          @Override
          public CodeBlock visit(Premise.Required required) {
            return Code.of(
                "#Implication.of$L(graph, $S, $S)",
                required.ofNodes() ? "Nodes" : "Edges",
                required.label(),
                required.property());
          }

          @Override
          public CodeBlock visit(Premise.Single single) {
            return Code.of(
                "#Implication.ofSingle(graph, $L)", terms.bindings.newHopType(single.step()));
          }

          @Override
          public CodeBlock visit(Premise.Unique unique) {
            return Code.of(
                "#Implication.ofUnique(graph, $S, $S)", unique.label(), unique.property());
          }
        });
  }
}
