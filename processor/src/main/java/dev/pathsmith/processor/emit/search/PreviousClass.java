package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Automaton.Transition;
import dev.pathsmith.processor.automaton.ChangeTime;
import dev.pathsmith.processor.automaton.EdgeOrder;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Wholes;
import dev.pathsmith.processor.model.Direction;
import dev.pathsmith.processor.model.Previous;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.SearchOp;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes an automaton whose steps depend on the edge before them. */
final class PreviousClass {
  private final TermWriter terms;
  private final SearchOp.Search search;
  private final Automaton automaton;
  private final Optional<String> arrival;
  private final boolean costReadsPrevious;

  PreviousClass(TermWriter terms, SearchOp.Search search) {
    this.automaton = search.automaton();
    this.terms = StateWriter.withLocals(terms, automaton, "next");
    this.search = search;
    Optional<Term> cost = Optional.ofNullable(search.link().cost());
    this.arrival =
        cost.filter(unused -> search.algorithm() == Algorithm.EARLIEST_ARRIVALS)
            .flatMap(each -> EdgeOrder.arrival(each, automaton));
    this.costReadsPrevious = cost.filter(Previous::isIn).isPresent();
  }

  TypeSpec write(String name) {
    PackedTable table =
        new PackedTable(
            terms,
            automaton,
            step -> Optional.of(Arrays.asList(step.guard(), step.label(), step.direction())));
    Set<Integer> reading =
        automaton.transitions().stream()
            .filter(step -> Previous.isIn(step.guard()))
            .map(Transition::from)
            .collect(Collectors.toSet());
    List<Integer> remembering =
        IntStream.range(0, automaton.size())
            .filter(state -> costReadsPrevious || reading.contains(state))
            .boxed()
            .toList();
    TypeSpec.Builder type =
        StepsClass.begin(name, "first", terms, search, automaton)
            .superclass(Code.type("PreviousSteps"))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement(
                        "super(budget, $L, /* remembering= */ $S, /* marksEnds= */ $L)",
                        table.name,
                        PackedTable.listed(remembering),
                        costReadsPrevious && search.reversed())
                    .build());
    table.addAdjacencies(type);
    Cases.add(
        type,
        Members.override("order", Modifier.PROTECTED, Code.type("SortedEdges"), "guard").build(),
        table.guards.stream().map(this::order).toList());
    test(type, table, "admits", Previous::relaxed, "edge", "next");
    test(
        type,
        table,
        "follows",
        guard -> Terms.and(Previous.parts(guard)),
        "previous",
        "edge",
        "next");
    test(
        type,
        table,
        "isTooLow",
        guard -> EdgeOrder.of(guard).map(EdgeOrder::tooLow).orElse(Terms.FALSE),
        "previous",
        "edge");
    test(
        type,
        table,
        "isTooHigh",
        guard -> EdgeOrder.of(guard).map(EdgeOrder::tooHigh).orElse(Terms.FALSE),
        "previous",
        "edge");
    arrival
        .flatMap(property -> ChangeTime.of(automaton, property))
        .ifPresent(time -> addTimetable(type, table.guards.get(0), time));
    return type.build();
  }

  private void addTimetable(TypeSpec.Builder type, Transition step, Term changeTime) {
    type.addMethod(
            Members.override("timetable", Modifier.PUBLIC, Code.type("SortedEdges"))
                .addCode(order(step))
                .build())
        .addMethod(
            Members.override("changeTime", Modifier.PUBLIC, TypeName.LONG)
                .addStatement("return $L", new Wholes(terms).write(changeTime))
                .build());
    if (EdgeOrder.onlyBoundsFromBelow(step.guard())) {
      type.addMethod(
          Members.override("admitsAllLaterEdges", Modifier.PUBLIC, TypeName.BOOLEAN)
              .addStatement("return true")
              .build());
    }
  }

  private void test(
      TypeSpec.Builder type,
      PackedTable table,
      String name,
      UnaryOperator<Term> part,
      String... parameters) {
    Cases.add(
        type,
        Members.override(
                name,
                Modifier.PUBLIC,
                TypeName.BOOLEAN,
                Stream.concat(Stream.of("guard"), Stream.of(parameters)).toArray(String[]::new))
            .build(),
        table.guards.stream()
            .map(step -> Code.statement("return $L", terms.raw(part.apply(step.guard()))))
            .toList());
  }

  private CodeBlock order(Transition step) {
    return Code.statement(
        "return $L",
        EdgeOrder.of(step.guard())
            .map(EdgeOrder::property)
            .or(() -> arrival)
            .map(property -> sorted(step, property))
            .orElse("null"));
  }

  private String sorted(Transition step, String property) {
    return terms.members.resolved(
        "SortedEdges",
        Objects.requireNonNullElse(step.label(), "edges") + " by " + property,
        Code.of(
            "#SortedEdges.of(graph, $L, /* leaving= */ $L, $S, /* arrival= */ $L)",
            quoted(Optional.ofNullable(step.label())),
            step.direction() == Direction.FORWARD,
            property,
            quoted(arrival)));
  }

  private static CodeBlock quoted(Optional<String> text) {
    return text.map(each -> Code.of("$S", each)).orElse(Code.of("null"));
  }
}
