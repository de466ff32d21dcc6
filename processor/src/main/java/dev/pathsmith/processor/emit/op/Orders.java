package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.plan.Program;
import dev.pathsmith.processor.plan.op.Costs;
import dev.pathsmith.processor.plan.op.HopKind;
import dev.pathsmith.processor.plan.op.JoinOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.Subplan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the cost models of a query's patterns, and what picks among their orders. */
final class Orders {
  private static final int CALLS_PER_STATEMENT = 20;

  private final TermWriter terms;
  private final Members members;
  private final Map<Subplan, Costs> patterns = new HashMap<>();
  private final IdentityHashMap<Costs, String> orderers = new IdentityHashMap<>();
  private final IdentityHashMap<Costs, String> models = new IdentityHashMap<>();

  Orders(TermWriter terms, Program program) {
    this.terms = terms;
    this.members = terms.members;
    for (Op op : program.allOps()) {
      if (op instanceof JoinOp.Choose choose) {
        choose.costs().tasks().forEach(task -> patterns.put(task, choose.costs()));
      }
    }
  }

  /** The field that chooses for a subplan's pattern. */
  String orderer(Subplan subplan) {
    return orderer(Objects.requireNonNull(patterns.get(subplan)));
  }

  private String orderer(Costs costs) {
    return orderers.computeIfAbsent(
        costs,
        unused ->
            members.forEachGraph(
                "JoinOrderer",
                "orders",
                Code.of("new #JoinOrderer(budget, graph, $L)", model(costs))));
  }

  /** Asks that field something of the subplan. */
  CodeBlock ask(String question, Subplan subplan) {
    return Code.of(
        "$L.$L($L)",
        orderer(subplan),
        question,
        Objects.requireNonNull(patterns.get(subplan)).tasks().indexOf(subplan) + 1);
  }

  /** Runs the way of a subplan that has been chosen. */
  CodeBlock chosen(Subplan subplan, List<CodeBlock> ways) {
    return ways.size() == 1 ? ways.get(0) : Code.cases(ask("way", subplan), ways);
  }

  /** Tells the orderer what this call has been given, and has it choose. */
  CodeBlock choose(Costs costs) {
    String orderer = orderer(costs);
    List<CodeBlock> statements = new ArrayList<>();
    costs
        .nodes()
        .forEach(
            (node, number) ->
                statements.add(
                    Code.statement("$L.node($L, $L)", orderer, number, terms.raw(node))));
    for (int i = 0; i < costs.arguments().size(); i++) {
      statements.add(Code.statement("$L.$L", orderer, argument(i, costs.arguments().get(i))));
    }
    statements.add(Code.statement("$L.choose()", orderer));
    return members.bounded("choose", statements);
  }

  CodeBlock forecast(List<Plan.ForecastStep> steps) {
    List<CodeBlock> statements = new ArrayList<>();
    for (Plan.ForecastStep step : steps) {
      Costs pattern = step.pattern();
      Object argument =
          pattern != null
              ? (orderers.containsKey(pattern) ? model(pattern) : describe(pattern))
              : step.rows() != null ? step.rows() + "L" : "";
      statements.add(Code.statement("result.$L($L)", step.method(), argument));
    }
    return Code.all(
        Code.statement("#Forecast result = new #Forecast(budget, graph)"),
        Code.all(statements),
        Code.statement("return result.result()"));
  }

  private CodeBlock argument(int number, Costs.Argument argument) {
    Source source = argument.source();
    if (source instanceof Source.Indexed indexed) {
      return Code.of(
          "holders($L, /* ofNodes= */ $L, $L, $L)",
          number,
          indexed.property().owner().type().is(Type.Kind.NODE),
          terms.bindings.column(indexed.property()),
          terms.boxed(indexed.values()));
    }
    if (source instanceof Source.Sorted sorted) {
      return Code.of(
          "sorted($L, $L, $L)",
          number,
          terms.bindings.column(sorted.property()),
          sorted.accept(new Sources(terms)));
    }
    return source instanceof Source.Keys keys
        ? Code.of("keys($L, $L)", number, terms.boxed(keys.keys()))
        : Code.of("values($L, $L)", number, terms.boxed(Objects.requireNonNull(argument.values())));
  }

  private String model(Costs costs) {
    return models.computeIfAbsent(
        costs, unused -> members.constant("CostModel", "costs", describe(costs)));
  }

  /**
   * An expression that builds a model: a statement for each way, in as many methods as keep them
   * small.
   */
  private CodeBlock describe(Costs costs) {
    CodeBlock built = Code.of("new #CostModel()");
    List<CodeBlock> statements = new ArrayList<>();
    int size = 0;
    Map<String, Integer> declared = new HashMap<>();
    for (List<Costs.Call> line : lines(costs.calls())) {
      String kind = line.get(0).method();
      CodeBlock statement =
          Code.all(
              heading(costs, kind, declared.merge(kind, 1, Integer::sum) - 1),
              Code.statement(
                  "model$L", CodeBlock.join(line.stream().map(this::call).toList(), "$Z")));
      statements.add(statement);
      size += Code.size(statement);
      if (size > Nest.MAX_SIZE) {
        built = describe(built, statements);
        statements.clear();
        size = 0;
      }
    }
    return statements.isEmpty() ? built : describe(built, statements);
  }

  /** Says what the numbers stand for, before the line that declares them. */
  private static CodeBlock heading(Costs costs, String kind, int number) {
    if (kind.equals("task")) {
      return Code.comment(
          number == 0
              ? "Task 0 is the whole pattern."
              : "Task "
                  + number
                  + " finds "
                  + costs.tasks().get(number - 1).head().about().stream()
                      .map(Variable::toString)
                      .collect(Collectors.joining(", "))
                  + ".");
    }
    Stream<String> names =
        kind.equals("variable")
            ? costs.variables().stream().map(Variable::toString)
            : costs.calls().stream()
                .filter(call -> call.method().equals("hops"))
                .map(call -> ((HopKind) call.arguments().get(0)).print());
    if (number > 0 || !List.of("variable", "hops").contains(kind)) {
      return Code.all();
    }
    List<String> all = names.toList();
    return Code.comment(
        IntStream.range(0, all.size())
            .mapToObj(i -> i + " is " + all.get(i))
            .collect(Collectors.joining(", ", kind.equals("hops") ? "Hop " : "Variable ", ".")));
  }

  private CodeBlock describe(CodeBlock model, List<CodeBlock> statements) {
    CodeBlock body =
        Code.all(
            Code.comment(
                "What the orders of one pattern cost. CostModel says what each number means."),
            Code.all(statements),
            Code.statement("return model"));
    return Code.of(
        "$L($L)",
        members.staticMethod(
            "describe costs",
            Code.type("CostModel"),
            List.of(Code.parameter(Code.type("CostModel"), "model")),
            body),
        model);
  }

  private static List<List<Costs.Call>> lines(List<Costs.Call> calls) {
    List<List<Costs.Call>> lines = new ArrayList<>();
    List<Costs.Call> line = new ArrayList<>();
    for (Costs.Call call : calls) {
      if (!line.isEmpty()
          && (List.of("hops", "closure", "task", "way").contains(call.method())
              || line.size() == CALLS_PER_STATEMENT)) {
        lines.add(line);
        line = new ArrayList<>();
      }
      line.add(call);
    }
    lines.add(line);
    return lines;
  }

  private CodeBlock call(Costs.Call call) {
    return Code.of(
        ".$L($L)", call.method(), Code.list(call.arguments().stream().map(this::literal).toList()));
  }

  private CodeBlock literal(Object value) {
    if (value.equals(Integer.MAX_VALUE) || value.equals(Long.MAX_VALUE)) {
      return Code.of(value instanceof Long ? "#Long.MAX_VALUE" : "#Integer.MAX_VALUE");
    }
    return value instanceof HopKind hop
        ? terms.bindings.newHopType(hop)
        : value instanceof String
            ? Code.of("$S", value)
            : Code.of("$L$L", value, value instanceof Long ? "L" : "");
  }
}
