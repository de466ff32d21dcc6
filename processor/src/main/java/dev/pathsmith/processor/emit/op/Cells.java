package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Reads and writes the rows of one table. Ids and whole numbers are its numbers; the rest, values.
 */
final class Cells {
  final String name;

  private final TermWriter terms;
  private final List<Type> columns;

  Cells(TermWriter terms, TableSpec table) {
    this(terms, table, Code.of("budget"));
  }

  Cells(TermWriter terms, TableSpec table, CodeBlock budget) {
    this.terms = terms;
    this.columns = table.columns();
    this.name = terms.members.once(table, () -> declare(table, budget));
  }

  /** Stages the first columns of a row; the expression's value is the table. */
  CodeBlock stage(List<Term> row) {
    CodeBlock.Builder staged = CodeBlock.builder().add("$L", name);
    for (int column = 0; column < row.size(); column++) {
      Type type = columns.get(column);
      Term term = row.get(column);
      CodeBlock value =
          isNumber(type)
              ? terms.as(type, term)
              : terms.cell(term).orElseGet(() -> terms.as(type, term));
      staged.add("$Z.$L($L, $L)", isNumber(type) ? "put" : "putValue", position(column), value);
    }
    CodeBlock chain = staged.build();
    return Code.size(chain) < Nest.MAX_SIZE / 2
        ? chain
        : Code.of(
            "$L()",
            terms.members.method("stage", Code.type("Table"), Code.statement("return $L", chain)));
  }

  /** Sets variables from a row's columns, beginning with the given one. */
  CodeBlock load(CodeBlock row, int firstColumn, List<Variable> variables) {
    List<CodeBlock> statements = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Type type = columns.get(firstColumn + i);
      String getter = type.isHeldAsId() ? "id" : isNumber(type) ? "number" : "value";
      CodeBlock cell = Code.of("$L.$L($L, $L)", name, getter, row, position(firstColumn + i));
      statements.add(
          terms.variables.assignIfRead(
              variables.get(i), isNumber(type) ? cell : terms.variables.unbox(type, cell)));
    }
    return Code.all(statements);
  }

  /** The position among the values of a column that is one. */
  OptionalInt valuePosition(int column) {
    return isNumber(columns.get(column)) ? OptionalInt.empty() : OptionalInt.of(position(column));
  }

  private String declare(TableSpec table, CodeBlock budget) {
    int numbers = numbersBefore(columns.size());
    int keyNumbers = numbersBefore(table.keyCount());
    CodeBlock widths =
        Code.of("/* numbers= */ $L, /* values= */ $L", numbers, columns.size() - numbers);
    CodeBlock made =
        table.keyCount() == columns.size()
            ? Code.of("new #Table($L, $L)", budget, widths)
            : Code.of(
                "new #Table($L, $L,$W/* keyNumbers= */ $L, /* keyValues= */ $L)",
                budget,
                widths,
                keyNumbers,
                table.keyCount() - keyNumbers);
    String field = terms.members.scratch(Code.type("Table"), table.hint(), made);
    terms.members.onRelease(Code.statement("$L.clear()", field));
    return field;
  }

  private int position(int column) {
    return isNumber(columns.get(column)) ? numbersBefore(column) : column - numbersBefore(column);
  }

  private int numbersBefore(int column) {
    return (int) columns.subList(0, column).stream().filter(Cells::isNumber).count();
  }

  private static boolean isNumber(Type type) {
    return type.isHeldAsId() || type.isOne(Type.Kind.WHOLE);
  }
}
