package dev.pathsmith.processor.explain.datalog;

import static dev.pathsmith.processor.explain.datalog.Program.atom;

import dev.pathsmith.processor.model.CheckedQuery;
import dev.pathsmith.processor.model.Phase;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.repository.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Translates a whole query: one rule for {@code answer} for each part of its UNION. */
public final class Datalog {
  private static final String DECLARATIONS =
      """
      % It reads node(Key), label(Key, Label), edge(Id, From, Label, To),
      % property(IdOrKey, Name, Value) and parameter(Name, Value).
      #defined node/1. #defined label/2. #defined edge/4. #defined property/3. #defined parameter/2.
      """;

  private final Program program = new Program();
  private final boolean factored;

  private Datalog(boolean factored) {
    this.factored = factored;
  }

  /** The query's programs, or why it has none. */
  public static Translation translate(CheckedQuery query, Schema schema) {
    try {
      return new Translation.Programs(
          header(query),
          new Datalog(false).rules(query, schema),
          new Datalog(true).rules(query, schema));
    } catch (Untranslatable refusal) {
      return new Translation.None(Objects.requireNonNull(refusal.getMessage()));
    }
  }

  private static String header(CheckedQuery query) {
    List<String> columns = columns(query);
    String about =
        (query.method().title() + "\n\n" + query.method().query().strip() + "\n\n")
            + ("It defines " + atom("answer", columns) + ".");
    return about
            .lines()
            .map(line -> ("% " + line.replaceAll("\\p{Cc}", " ")).stripTrailing() + "\n")
            .collect(Collectors.joining())
        + DECLARATIONS
        + ("#show answer/" + columns.size() + ".\n");
  }

  private static List<String> columns(CheckedQuery query) {
    Projection projection = query.parts().get(0).projection();
    return projection == null
        ? List.of()
        : projection.columns().stream().map(Projection.Column::name).toList();
  }

  private String rules(CheckedQuery query, Schema schema) {
    for (CheckedQuery.Part part : query.parts()) {
      requireRows(part);
      program.newScope();
      Scope scope = clauses(part.phases());
      Projection projection = part.projection();
      List<Term> terms = projection == null ? List.of() : terms(projection, columns(query));
      conclude(scope, "answer", terms);
    }
    for (String property : program.properties()) {
      for (String label : schema.keyedBy(property)) {
        program.rule(
            program.property("Key", property, "Key"),
            List.of(atom("label", "Key", Program.constant(label))));
      }
    }
    return program.text();
  }

  /** The parts of a UNION may list the same columns in different orders. */
  private static List<Term> terms(Projection projection, List<String> order) {
    return projection.columns().stream()
        .sorted(Comparator.comparing(column -> order.indexOf(column.name())))
        .map(Projection.Column::term)
        .toList();
  }

  private Scope clauses(List<Phase> phases) {
    Scope scope = new Scope(program);
    for (Phase phase : phases) {
      if (phase instanceof Phase.Match match) {
        new Conjunction(scope, match.constraints(), factored).write();
      } else if (phase instanceof Phase.Join join) {
        join(scope, join);
      } else {
        throw Untranslatable.uses(phase instanceof Phase.Build ? "BUILD" : "an aggregate");
      }
    }
    return scope;
  }

  private void join(Scope scope, Phase.Join join) {
    String predicate = program.predicate("join");
    for (Phase.Block block : join.blocks()) {
      Scope inner = clauses(block.phases());
      List<Term> terms = new ArrayList<>();
      for (Variable column : join.columns()) {
        Variable source = block.sources().get(column);
        if (source == null || !source.type().isSingle() || !column.type().isSingle()) {
          throw Untranslatable.uses("a JOIN over " + column + ", which may hold several values");
        }
        terms.add(source.ref());
      }
      conclude(inner, predicate, terms);
    }
    scope.body.add(atom(predicate, program.names(join.columns())));
    scope.bound.addAll(join.columns());
  }

  private void conclude(Scope scope, String predicate, List<Term> terms) {
    Formulas formulas = new Formulas(scope, scope::range);
    List<String> arguments = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.Ref ref && !scope.aliases.containsKey(ref.variable())) {
        arguments.add(program.name(ref.variable()));
      } else {
        String column = program.fresh("Column");
        arguments.add(column);
        values.addAll(formulas.memberOrMissing(column, term));
      }
    }
    program.rule(atom(predicate, arguments), Program.concat(scope.body, values));
  }

  private static void requireRows(CheckedQuery.Part part) {
    if (!part.updates().isEmpty() || !part.constructs().isEmpty()) {
      throw Untranslatable.uses(part.updates().isEmpty() ? "CONSTRUCT" : "an update");
    }
    Projection projection = part.projection();
    if (projection != null && !projection.totals().isEmpty()) {
      throw Untranslatable.uses("an aggregate");
    }
    if (projection != null && (projection.limit() != null || projection.offset() != null)) {
      throw new Untranslatable(
          "Datalog's answers are a set, in which LIMIT and OFFSET mean nothing");
    }
  }
}
