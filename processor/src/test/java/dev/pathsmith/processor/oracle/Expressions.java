package dev.pathsmith.processor.oracle;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.pathsmith.processor.syntax.Expr;
import dev.pathsmith.processor.syntax.Expr.Symbol;
import dev.pathsmith.processor.syntax.Name;
import dev.pathsmith.processor.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions in one place of a query.
 *
 * @param graph where properties are read
 * @param arguments the values of the parameters
 * @param table the groups in scope, and the rows that an aggregate over rows runs over
 * @param row the current match
 * @param members the one member that a group stands for just now
 * @param tested in a step's test, the element whose properties bare names are
 */
record Expressions(
    PlainGraph graph,
    Map<String, Object> arguments,
    Table table,
    Row row,
    Row members,
    @Nullable Object tested) {

  Expressions(PlainGraph graph, Map<String, Object> arguments) {
    this(graph, arguments, Table.START, Row.EMPTY, Row.EMPTY, null);
  }

  Expressions over(Table rows) {
    return new Expressions(graph, arguments, rows, row, members, tested);
  }

  Expressions at(Row match) {
    return new Expressions(graph, arguments, table, match, Row.EMPTY, null);
  }

  Expressions member(String group, Object member) {
    return new Expressions(graph, arguments, table, row, members.with(group, member), tested);
  }

  Expressions testing(Object element) {
    return new Expressions(graph, arguments, table, row, members, element);
  }

  boolean holds(Expr condition) {
    return Values.overlap(value(condition), true);
  }

  boolean holdAll(List<Expr> conditions) {
    return conditions.stream().allMatch(this::holds);
  }

  boolean hasAll(Object element, List<Pattern.Prop> props) {
    return props.stream().allMatch(prop -> equal(property(element, prop.name()), prop.value()));
  }

  @Nullable Object value(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    }
    if (expr instanceof Expr.Parameter parameter) {
      return Values.of(Values.each(arguments.get(parameter.name())));
    }
    if (expr instanceof Expr.Bare bare) {
      String name = bare.name().text();
      return tested != null
          ? property(tested, bare.name())
          : (members.has(name) ? members : row).get(name);
    }
    if (expr instanceof Expr.PathVariable variable) {
      return row.get(variable.name().text());
    }
    if (expr instanceof Expr.Property property) {
      return property(value(property.owner()), property.name());
    }
    if (expr instanceof Expr.Call call) {
      return Syntax.isAggregate(call) ? aggregate(call) : Functions.call(call, this);
    }
    Expr.Operation operation = (Expr.Operation) expr;
    return operation(operation.symbol(), operation.operands());
  }

  /** The groups that an aggregate runs over; none if it runs over rows. */
  Set<String> groupsOf(Expr.Call aggregate) {
    return aggregate.star()
        ? Set.of()
        : Sets.intersection(Syntax.names(aggregate.arguments().get(0)), table.groups());
  }

  private @Nullable Object property(@Nullable Object owner, Name name) {
    return owner == null ? null : Values.of(graph.values(owner, name.text()));
  }

  private boolean equal(@Nullable Object left, Expr right) {
    return isEmptyLiteral(right) ? left == null : Values.overlap(left, value(right));
  }

  private static boolean isEmptyLiteral(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value() == null;
  }

  private @Nullable Object operation(Symbol symbol, List<Expr> operands) {
    return switch (symbol) {
      case OR -> operands.stream().anyMatch(this::holds);
      case AND -> holdAll(operands);
      case NOT -> !holds(operands.get(0));
      case IS_EMPTY -> Values.each(value(operands.get(0))).isEmpty();
      case NEGATE -> Operators.apply(Symbol.SUBTRACT, 0L, value(operands.get(0)));
      case LIST -> Values.union(operands.stream().map(this::value));
      case EQUAL ->
          isEmptyLiteral(operands.get(0))
              ? value(operands.get(1)) == null
              : equal(value(operands.get(0)), operands.get(1));
      default -> Operators.apply(symbol, value(operands.get(0)), value(operands.get(1)));
    };
  }

  private @Nullable Object aggregate(Expr.Call call) {
    List<Object> values = new ArrayList<>();
    for (Expressions place : range(call)) {
      values.addAll(
          call.star() ? List.of(true) : Values.each(place.value(call.arguments().get(0))));
    }
    return Operators.aggregate(
        Syntax.function(call), call.distinct() ? Values.each(Values.of(values)) : values);
  }

  private List<Expressions> range(Expr.Call call) {
    if (groupsOf(call).isEmpty()) {
      return table.rows().stream()
          .map(this::at)
          .filter(other -> call.by().stream().allMatch(e -> Values.same(value(e), other.value(e))))
          .toList();
    }
    String group = Iterables.getOnlyElement(groupsOf(call));
    return Values.each(row.get(group)).stream().map(one -> member(group, one)).toList();
  }
}
