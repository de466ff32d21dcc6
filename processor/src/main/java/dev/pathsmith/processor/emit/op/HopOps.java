package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.plan.Op;

/** The operators that follow one edge. */
final class HopOps {
  private final Nests nests;
  private final TermWriter terms;

  HopOps(Nests nests) {
    this.nests = nests;
    this.terms = nests.terms;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.Adjacent adjacent) {
      Op.Side side = adjacent.side();
      return inner.when(
          Code.of(
              "$L.joins($L, $L)",
              terms.bindings.hop(side, false),
              terms.raw(side.near()),
              terms.raw(side.far())));
    }
    if (op instanceof Op.CountNeighbours count) {
      return count(count, inner);
    }
    return op instanceof Op.Expand expand ? expand(expand, inner) : edges((Op.Edges) op, inner);
  }

  private Nest expand(Op.Expand expand, Nest inner) {
    String cursor = cursor(expand);
    return inner
        .after(nests.variables.assign(expand.node(), Code.of("$L.node()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(Code.statement("$L.start()", aimed(cursor, expand)));
  }

  private Nest count(Op.CountNeighbours count, Nest inner) {
    String counter = nests.variables.field(count.counter());
    boolean all = count.enough() == Long.MAX_VALUE;
    CodeBlock enough = all ? Code.of("#Long.MAX_VALUE") : Code.of("$L", count.enough());
    Nest rest = all ? inner : inner.thenStopIf(Code.of("$L >= $L", counter, enough));
    Op.Expand expand = count.expand();
    Op.Side side = expand.sides().get(0);
    CodeBlock number =
        expand.sides().size() == 1
            ? Code.of(
                "$L.count(budget, $L, $L)",
                terms.bindings.hop(side, false),
                terms.raw(side.near()),
                enough)
            : Code.of("$L.count($L)", aimed(cursor(expand), expand), enough);
    return rest.after(Code.statement("$L += $L", counter, number));
  }

  private String cursor(Op.Expand expand) {
    CodeBlock made = Code.of("new #Neighbours(budget, $L)", expand.sides().size());
    return nests.members.scratch(
        Code.type("Neighbours"), "each " + Variables.hint(expand.node()), made);
  }

  private CodeBlock aimed(String cursor, Op.Expand expand) {
    CodeBlock.Builder aimed = CodeBlock.builder().add("$L", cursor);
    for (int i = 0; i < expand.sides().size(); i++) {
      Op.Side side = expand.sides().get(i);
      aimed.add("$Z.of($L, $L, $L)", i, terms.bindings.hop(side, false), terms.raw(side.near()));
    }
    return aimed.build();
  }

  private Nest edges(Op.Edges edges, Nest inner) {
    Op.Side side = edges.side();
    String cursor =
        nests.members.scratch(
            Code.type("Edges"), "each " + Variables.hint(edges.edge()), Code.of("new #Edges()"));
    String hop = terms.bindings.hop(side, true);
    CodeBlock start =
        edges.farGiven()
            ? Code.statement(
                "$L.between($L, $L, $L)",
                cursor,
                hop,
                terms.raw(side.near()),
                terms.raw(side.far()))
            : Code.statement("$L.from($L, $L)", cursor, hop, terms.raw(side.near()));
    return inner
        .after(
            nests.variables.assign(edges.edge(), Code.of("$L.edge()", cursor)),
            edges.farGiven()
                ? Code.all()
                : nests.variables.assign(side.far(), Code.of("$L.node()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(start);
  }
}
