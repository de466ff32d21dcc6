package dev.pathsmith.processor.plan;

import dev.pathsmith.processor.automaton.Automaton;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.CountOp;
import dev.pathsmith.processor.plan.op.Factor;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.Op;
import dev.pathsmith.processor.plan.op.Question;
import dev.pathsmith.processor.plan.op.ResultOp;
import dev.pathsmith.processor.plan.op.RuleOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.plan.op.ValueOp;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Operators that become one class: those of a query, or of one question about a rule. */
public interface Program {
  /** Every operator, those inside others and those of subqueries too. */
  List<Op> allOps();

  /** How each of its subqueries runs. */
  Map<Term.Subquery, Plan.Subquery> subqueries();

  /** Every search, those that are only counted or returned too. */
  default List<SearchOp.Search> searches() {
    return allOps().stream()
        .flatMap(
            op -> {
              Factor factor = op instanceof CountOp.Weigh weigh ? weigh.factor() : null;
              return Stream.ofNullable(
                  op instanceof SearchOp.Search search
                      ? search
                      : op instanceof FoldOp.Solve solve
                          ? solve.folding().search()
                          : op instanceof ResultOp.ReturnEnds ends
                              ? ends.ends().search()
                              : factor instanceof Factor.Ends ends
                                  ? ends.ends().search()
                                  : factor instanceof Factor.Pairs pairs
                                      ? pairs.ends().search()
                                      : null);
            })
        .distinct()
        .toList();
  }

  /** What it asks of rules. */
  default List<Question> questions() {
    Set<Question> questions = new LinkedHashSet<>();
    for (SearchOp.Search search : searches()) {
      Automaton automaton = search.automaton();
      automaton.guards().flatMap(Question::in).forEach(questions::add);
      Stream.concat(
              automaton.transitions().stream(),
              search.algorithm() == Algorithm.MEET
                  ? automaton.transpose().transitions().stream()
                  : Stream.empty())
          .forEach(step -> Question.of(step).ifPresent(questions::add));
    }
    for (Op op : allOps()) {
      if (op instanceof ValueOp.Filter filter) {
        Question.in(filter.condition()).forEach(questions::add);
      }
      Optional.ofNullable(
              op instanceof RuleOp.Follow follow
                  ? follow.step()
                  : op instanceof RuleOp.ReachAll all ? all.step() : null)
          .flatMap(Question::of)
          .ifPresent(questions::add);
    }
    return List.copyOf(questions);
  }
}
