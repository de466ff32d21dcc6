package dev.pathsmith.processor.oracle;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.pathsmith.processor.syntax.Clause;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs clauses in order on a working graph, which BUILD changes. */
record Clauses(Expressions expressions, Ties ties) {
  Table run(List<Clause> clauses) {
    Table table = Table.START;
    for (Clause clause : clauses) {
      table = apply(clause, table);
    }
    return table;
  }

  private Table apply(Clause clause, Table table) {
    Expressions place = expressions.over(table);
    if (clause instanceof Clause.Match match) {
      return new Matcher(expressions, ties).match(match.pattern(), match.differentNodes(), table);
    }
    if (clause instanceof Clause.Filter filter) {
      return table.where(row -> place.at(row).holds(filter.condition()));
    }
    if (clause instanceof Clause.Let let) {
      String name = let.name().text();
      Function<Row, Object> value = row -> place.at(row).value(let.value());
      return table.variables().contains(name)
          ? table.where(row -> Values.overlap(row.get(name), value.apply(row)))
          : table.binding(name, Lists.transform(table.rows(), r -> r.with(name, value.apply(r))));
    }
    if (clause instanceof Clause.Unwind unwind) {
      List<Row> rows = new ArrayList<>();
      for (Row row : table.rows()) {
        for (Object value : Values.each(place.at(row).value(unwind.values()))) {
          rows.add(row.with(unwind.name().text(), value));
        }
      }
      return table.binding(unwind.name().text(), rows);
    }
    return clause instanceof Clause.Build build
        ? build(build.made().chains(), table)
        : join(table, block((Clause.Join) clause));
  }

  private Table build(List<Pattern.Chain> chains, Table table) {
    Changes changes = new Changes();
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      rows.add(changes.addChains(chains, true, expressions.over(table).at(row)));
    }
    changes.applyTo(expressions.graph());
    Set<String> variables =
        chains.stream()
            .flatMap(chain -> chain.nodes().stream())
            .flatMap(node -> Stream.ofNullable(node.name()))
            .map(Name::text)
            .collect(Collectors.toSet());
    return new Table(variables, Sets.intersection(variables, table.groups()), rows);
  }

  private Table block(Clause.Join join) {
    Set<String> variables = new LinkedHashSet<>();
    Set<String> groups = new LinkedHashSet<>();
    List<Row> rows = new ArrayList<>();
    for (List<Clause> branch : join.branches()) {
      Table table = run(branch);
      variables.addAll(table.variables());
      groups.addAll(table.groups());
      rows.addAll(table.rows());
    }
    return Table.uniting(variables, groups, rows);
  }

  private static Table join(Table left, Table right) {
    Set<String> shared = Sets.intersection(left.variables(), right.variables());
    List<Row> rows = new ArrayList<>();
    for (Row a : left.rows()) {
      right.rows().stream()
          .filter(b -> a.key(shared).equals(b.key(shared)))
          .forEach(b -> rows.add(a.with(b)));
    }
    return new Table(
        Sets.union(left.variables(), right.variables()).immutableCopy(),
        Sets.union(left.groups(), right.groups()).immutableCopy(),
        TooLarge.unless(rows));
  }
}
