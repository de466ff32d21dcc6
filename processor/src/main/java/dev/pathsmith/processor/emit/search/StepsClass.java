package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Automaton.Transition;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Terms;
import dev.pathsmith.processor.plan.op.SearchOp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes an automaton for the runtime's searches, with a case for each state. */
final class StepsClass implements StateWriter.Arrivals {
  private final TermWriter terms;
  private final SearchOp.Search search;
  private final Automaton automaton;
  private final boolean needsEdges;

  StepsClass(TermWriter terms, SearchOp.Search search, Automaton automaton, boolean needsEdges) {
    this.terms = terms;
    this.search = search;
    this.automaton = automaton;
    this.needsEdges = needsEdges;
  }

  /**
   * What every class of steps begins with: its comment, and a method for the state at the first
   * node.
   */
  static TypeSpec.Builder begin(
      String name, String method, TermWriter terms, SearchOp.Search search, Automaton automaton) {
    TermWriter atStart = StateWriter.withLocals(terms, automaton, "node");
    MethodSpec.Builder start = Members.override(method, Modifier.PUBLIC, TypeName.INT, "node");
    String otherwise = "DEAD";
    for (Automaton.Start each : automaton.starts()) {
      if (each.guard().equals(Terms.TRUE)) {
        otherwise = Integer.toString(each.state());
      } else {
        start.addCode(
            Code.block(
                Code.of("if ($L)", atStart.raw(each.guard())),
                Code.statement("return $L", each.state())));
      }
    }
    String title =
        Searchers.title(search) + (automaton.transposed() ? " Every step is turned round." : "");
    return TypeSpec.classBuilder(name)
        .addJavadoc("$L\n", Code.javadoc(title))
        .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(start.addStatement("return $L", otherwise).build());
  }

  TypeSpec write(String name) {
    StateWriter states = new StateWriter(terms, search, automaton, this);
    List<List<Integer>> groups = automaton.statesBySteps();
    List<CodeBlock> bodies = new ArrayList<>();
    Map<String, List<Integer>> byDegree = new LinkedHashMap<>();
    for (List<Integer> alike : groups) {
      StateWriter.Block block = states.write(alike.get(0));
      bodies.add(Code.all(block.setup(), block.body()));
      byDegree
          .computeIfAbsent(Code.text(states.degree(alike.get(0))), unused -> new ArrayList<>())
          .addAll(alike);
    }
    return begin(name, "start", terms, search, automaton)
        .superclass(Code.type("Steps"))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addStatement(
                    "super(/* states= */ $L$L)",
                    automaton.size(),
                    automaton.acceptingStates().isEmpty()
                        ? ""
                        : ", /* acceptingStates...= */ " + listed(automaton.acceptingStates()))
                .build())
        .addMethod(
            Members.override("expand", Modifier.PUBLIC, TypeName.VOID, "node", "state")
                .addParameter(Code.type("Moves"), "moves")
                .addCode(expansion(groups, bodies))
                .build())
        .addMethod(
            Members.override("degree", Modifier.PUBLIC, TypeName.INT, "node", "state")
                .addCode(degree(states, List.copyOf(byDegree.values())))
                .build())
        .build();
  }

  /** The method that names the rows of a path that only repeats one step without a test. */
  static Optional<MethodSpec> repeatedRows(TermWriter terms, Automaton automaton) {
    return automaton
        .repeatedStep()
        .filter(StateWriter::isUntested)
        .map(
            step ->
                Members.override("repeatedRows", Modifier.PUBLIC, Code.type("Adjacency"))
                    .addStatement("return $L", terms.bindings.rows(step, true))
                    .build());
  }

  private CodeBlock expansion(List<List<Integer>> groups, List<CodeBlock> bodies) {
    if (automaton.statesAreAlike()) {
      return bodies.get(0);
    }
    List<CodeBlock> arms = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      arms.add(Code.block(Code.of("case $L ->", listed(groups.get(i))), bodies.get(i)));
    }
    return Code.block(
        Code.of("switch (state)"), Code.all(Code.all(arms), Code.of("default -> {}\n")));
  }

  private CodeBlock degree(StateWriter states, List<List<Integer>> groups) {
    if (groups.isEmpty() || automaton.statesAreAlike()) {
      return Code.statement("return $L", groups.isEmpty() ? 0 : states.degree(0));
    }
    List<CodeBlock> arms =
        groups.stream()
            .map(
                alike ->
                    Code.statement("case $L -> $L", listed(alike), states.degree(alike.get(0))))
            .toList();
    return Code.returnSwitch(
        Code.of("state"), Code.all(Code.all(arms), Code.statement("default -> 0")));
  }

  private static String listed(List<Integer> states) {
    return states.stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
  }

  @Override
  public boolean needsEdges() {
    return needsEdges;
  }

  @Override
  public CodeBlock one(Transition transition, String next) {
    return Code.statement(
        "moves.add($L, $L, $L)",
        Code.of(needsEdges ? "edge" : "#Graph.NONE"),
        next,
        transition.to());
  }

  @Override
  public Optional<CodeBlock> all(Transition transition, String rows) {
    return needsEdges
        ? Optional.empty()
        : Optional.of(
            Code.statement(
                "moves.addAll($L.neighbours(node),$W$L.begin(node),$W$L.end(node), $L)",
                rows,
                rows,
                rows,
                transition.to()));
  }
}
