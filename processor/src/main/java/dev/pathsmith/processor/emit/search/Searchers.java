package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.syntax.Mode;
import dev.pathsmith.processor.syntax.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the field that runs a search, and the classes for its automaton. */
public final class Searchers {
  private final TermWriter terms;
  private final Members members;
  private final SearchOp.Search search;
  private final String hint;

  /** Creates one for a search. */
  public Searchers(TermWriter terms, SearchOp.Search search) {
    this.terms = terms;
    this.members = terms.members;
    this.search = search;
    this.hint = "search " + Variables.hint(search.end());
  }

  static String title(SearchOp.Search search) {
    String regex = search.link().regex().print();
    String shown = regex.length() > 200 ? regex.substring(0, 197) + "..." : regex;
    return "From "
        + search.start()
        + " to "
        + search.end()
        + (search.reversed() ? ", backwards along " : " along ")
        + shown
        + ".";
  }

  /** The field's name; {@code buildsPath} says whether anything reads the path itself. */
  public String field(boolean buildsPath) {
    if (search.algorithm() == Algorithm.REACH) {
      return reach();
    }
    Selector selector = search.link().selector();
    if (search.remembersEdges()) {
      return afterPrevious(buildsPath);
    }
    boolean oneUnweighted = selector == null || selector.equals(new Selector.Shortest(1));
    boolean edges = buildsPath || !oneUnweighted || search.mode() == Mode.TRAIL;
    Optional<CodeBlock> lanes =
        search.algorithm() == Algorithm.MEET
                || (search.algorithm() == Algorithm.BOTH_ENDS && !edges)
            ? LanesWriter.write(terms, search.automaton())
            : Optional.empty();
    if (lanes.isPresent() && search.algorithm() == Algorithm.BOTH_ENDS) {
      return make("Distance", List.of(Code.of("budget")), List.of(lanes.get()));
    }
    // A Meeting goes on from its last search, which is of no use once the tests have changed.
    if (lanes.isPresent() && !search.variablesTested().isEmpty()) {
      return make("LaneMeeting", List.of(Code.of("budget")), List.of(lanes.get()));
    }
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(Code.of("budget"), steps(search.automaton(), edges, "steps")));
    Supplier<CodeBlock> backward = () -> steps(search.automaton().transpose(), edges, "steps back");
    CodeBlock mode = Code.of("#Mode.$L", search.mode());
    CodeBlock wanted = wanted();
    return switch (search.algorithm()) {
      case MEET ->
          make(
              "Meeting",
              arguments,
              Stream.concat(
                      Stream.of(
                          backward.get(),
                          lanes.orElse(Code.of("/* lanes= */ null")),
                          Code.of("/* fixedGuards= */ $L", search.variablesTested().isEmpty())),
                      masks("leadsTo", search.automaton().leadsTo()))
                  .toList());
      case BOTH_ENDS -> make("BothEnds", arguments, List.of(backward.get()));
      case BEST_WALKS -> make("BestWalks", arguments, List.of(weights()));
      case SHORTEST_WALKS ->
          make("ShortestWalks", arguments, List.of(wanted, guide(arguments.get(1), backward)));
      case CHEAPEST_BETWEEN ->
          make("CheapestBetween", arguments, List.of(backward.get(), weights()));
      case ALL_SHORTEST ->
          make("AllShortest", arguments, List.of(mode, guide(arguments.get(1), backward)));
      case ALL_PATHS -> make("AllPaths", arguments, List.of(backward.get(), mode));
      case RANKED_PATHS ->
          make("RankedPaths", arguments, List.of(backward.get(), mode, hardness(), wanted));
      default ->
          make(
              "SimplePaths",
              arguments,
              selector == null
                  ? List.of(backward.get(), mode, hardness())
                  : List.of(backward.get(), mode, hardness(), weights()));
    };
  }

  /** Such steps cannot be turned round, and no bound is known on where a loop may be cut. */
  private String afterPrevious(boolean buildsPath) {
    String name = members.typeName("steps " + Variables.hint(search.end()));
    members.add(new PreviousClass(terms, search).write(name));
    List<CodeBlock> arguments = List.of(Code.of("budget"), Code.of("new $L()", name));
    CodeBlock mode = Code.of("#Mode.$L", search.mode());
    CodeBlock noGuide = Code.of("/* guide= */ null");
    List<CodeBlock> hard =
        List.of(Code.of("/* backward= */ null"), mode, Code.of("#Hardness.hard()"));
    Variable path = search.link().path();
    return switch (search.algorithm()) {
      case BEST_WALKS, ARRIVALS_BACKWARDS -> make("BestWalks", arguments, List.of(weights()));
      case ARRIVALS_BY_BREADTH -> make("ArrivalsByBreadth", arguments, List.of(weights()));
      case EARLIEST_ARRIVALS ->
          make(
              "EarliestArrivals",
              arguments,
              List.of(
                  weights(),
                  Code.of(
                      "/* countsEdges= */ $L",
                      buildsPath || (path != null && terms.variables.isLengthRead(path)))));
      case SHORTEST_WALKS -> make("ShortestWalks", arguments, List.of(wanted(), noGuide));
      case ALL_SHORTEST -> make("AllShortest", arguments, List.of(mode, noGuide));
      case ALL_PATHS ->
          make(
              "AllPaths",
              arguments,
              List.of(steps(search.automaton().relaxed().transpose(), true, "steps back"), mode));
      case RANKED_PATHS ->
          make(
              "RankedPaths", arguments, Stream.concat(hard.stream(), Stream.of(wanted())).toList());
      default ->
          make(
              "SimplePaths",
              arguments,
              path == null ? hard : Stream.concat(hard.stream(), Stream.of(weights())).toList());
    };
  }

  CodeBlock wanted() {
    return search.link().selector() instanceof Selector.Shortest shortest
        ? Code.of("$L", shortest.count())
        : Code.of("#RankedPaths.ALL_TIES");
  }

  /** The name of a field that counts the search's ends from many starts. */
  public String pairCounter() {
    CodeBlock made =
        Code.of(
            "new #PairCounter(budget, $L, $L)", reach(), steps(search.automaton(), false, "steps"));
    return members.scratch(Code.type("PairCounter"), "pairs", made);
  }

  String make(String type, List<CodeBlock> first, List<CodeBlock> rest) {
    CodeBlock arguments = Code.list(Stream.concat(first.stream(), rest.stream()).toList());
    return members.scratch(
        Code.type(type), hint, Code.of("new $T($L)", Code.type(type), arguments));
  }

  private String reach() {
    Automaton automaton = search.automaton();
    String name = members.typeName(hint);
    if (StateWriter.fitsInCode(automaton)) {
      members.add(new ReachClass(terms, search).write(name));
      return members.scratch(ClassName.get("", name), hint, Code.of("new $L(budget)", name));
    }
    members.add(new TableClass(terms, search, automaton).write(name));
    int variables = automaton.variables().size();
    CodeBlock made =
        Code.of(
            "new #TableReach(budget, /* lazy= */ $L, /* variables= */ $L,$Wsearch -> new $L($L))",
            search.lazy(),
            variables,
            name,
            variables == 0 ? "" : "search");
    return members.scratch(Code.type("TableReach"), hint, made);
  }

  CodeBlock steps(Automaton automaton, boolean needsEdges, String kind) {
    return steps(automaton, needsEdges, kind, List.of());
  }

  CodeBlock steps(Automaton automaton, boolean needsEdges, String kind, List<MethodSpec> more) {
    String name = members.typeName(kind + " " + Variables.hint(search.end()));
    TypeSpec type =
        StateWriter.fitsInCode(automaton)
            ? new StepsClass(terms, search, automaton, needsEdges).write(name)
            : new TableClass(terms, search, automaton).write(name);
    members.add(more.isEmpty() ? type : type.toBuilder().addMethods(more).build());
    return Code.of("new $L()", name);
  }

  /** A search from both ends, for one that lists several walks between them. */
  CodeBlock guide(CodeBlock forward, Supplier<CodeBlock> backward) {
    return search.endGiven() && search.mode() == Mode.WALK
        ? Code.of("new #BothEnds(budget, $L, $L)", forward, backward.get())
        : Code.of("/* guide= */ null");
  }

  private CodeBlock weights() {
    Term cost = search.link().cost();
    if (cost == null) {
      return Code.of("/* weights= */ null");
    }
    String name = members.typeName("costs " + Variables.hint(search.end()));
    members.add(WeightsClass.write(name, terms, search, cost));
    return Code.of("new $L()", name);
  }

  CodeBlock hardness() {
    if (search.difficulty() instanceof Difficulty.Hard hard) {
      return Code.of("#Hardness.hard($L)", Code.list(masks("covers", hard.covers()).toList()));
    }
    return search.difficulty() instanceof Difficulty.Tractable bounds
        ? Code.of(
            "#Hardness.tractable(/* prefix= */ $L, /* suffix= */ $L)",
            bounds.prefix(),
            bounds.suffix())
        : Code.of("#Hardness.tractable(/* prefix= */ 0, /* suffix= */ 0)");
  }

  /** Sets of states, as the last arguments of a call. */
  private static Stream<CodeBlock> masks(String parameter, List<Long> bits) {
    return IntStream.range(0, bits.size())
        .mapToObj(
            i ->
                Code.of(
                    "$L0b$LL",
                    i == 0 ? "/* " + parameter + "...= */ " : "",
                    Long.toBinaryString(bits.get(i))));
  }
}
