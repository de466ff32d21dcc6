package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.Op;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The operators that fill and read tables. */
final class TableOps {
  private final TermWriter terms;

  TableOps(Nests nests) {
    this.terms = nests.terms;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.Clear clear) {
      return inner.after(Code.statement("$L.clear()", new Cells(terms, clear.table()).name));
    }
    if (op instanceof Op.Distinct distinct) {
      return inner.when(
          Code.of("$L.add()", new Cells(terms, distinct.table()).stage(distinct.row())));
    }
    if (op instanceof Op.Store store) {
      CodeBlock staged = new Cells(terms, store.table()).stage(store.row());
      return inner.after(Code.statement(store.merge() ? "$L.intern()" : "$L.append()", staged));
    }
    return op instanceof Op.Load load ? load(load, inner) : intern((Op.Intern) op, inner);
  }

  private Nest load(Op.Load load, Nest inner) {
    Cells cells = new Cells(terms, load.table());
    Function<String, CodeBlock> read =
        at -> cells.load(Code.of("$L", at), load.keys().size(), load.variables());
    if (load.keys().isEmpty()) {
      return inner.counting(Code.of("$L.size()", cells.name), read);
    }
    return inner.stepping(
        Code.of("$L.find()", cells.stage(load.keys())),
        at -> Code.of("$L != #Table.ABSENT", at),
        at -> Code.of("$L = $L.findNext($L)", at, cells.name, at),
        read);
  }

  private Nest intern(Op.Intern intern, Nest inner) {
    Cells cells = new Cells(terms, intern.table());
    List<Term> row =
        Stream.concat(intern.keys().stream(), intern.variables().stream().map(Variable::ref))
            .toList();
    String at = terms.members.name("at");
    return inner.after(
        Code.statement("int $L = $L.intern()", at, cells.stage(row)),
        cells.load(Code.of("$L", at), intern.keys().size(), intern.variables()));
  }
}
