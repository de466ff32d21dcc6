package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.plan.Op;
import java.util.List;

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
              terms.bindings.hop(side),
              terms.raw(side.near()),
              terms.raw(side.far())));
    }
    return op instanceof Op.Expand expand ? expand(expand, inner) : edges((Op.Edges) op, inner);
  }

  private Nest expand(Op.Expand expand, Nest inner) {
    List<Op.Side> sides = expand.sides();
    String cursor =
        nests.members.scratch(
            Code.type("Neighbours"),
            "each " + Variables.hint(expand.node()),
            Code.of("new #Neighbours(budget, $L)", sides.size()));
    CodeBlock.Builder start = CodeBlock.builder().add("$L", cursor);
    for (int i = 0; i < sides.size(); i++) {
      start.add(
          "$Z.of($L, $L, $L)", i, terms.bindings.hop(sides.get(i)), terms.raw(sides.get(i).near()));
    }
    return inner
        .after(nests.variables.assign(expand.node(), Code.of("$L.node()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(Code.statement("$L.start()", start.build()));
  }

  private Nest edges(Op.Edges edges, Nest inner) {
    Op.Side side = edges.side();
    String cursor =
        nests.members.scratch(
            Code.type("Edges"), "each " + Variables.hint(edges.edge()), Code.of("new #Edges()"));
    String hop = terms.bindings.hop(side);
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
