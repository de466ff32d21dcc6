package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.op.Source;
import dev.pathsmith.processor.plan.op.StartOp;

/** The operators that start a pattern: look-ups and scans. */
final class StartOps implements StartOp.Visitor<Nest> {
  private final TermWriter terms;
  private final Nest inner;

  StartOps(OperatorWriter writer, Nest inner) {
    this.terms = writer.terms;
    this.inner = inner;
  }

  @Override
  public Nest visit(StartOp.FindNode find) {
    Type type = find.key().type();
    boolean isNode = type.is(Type.Kind.NODE) && type.isHeldAsId();
    CodeBlock node =
        isNode
            ? terms.raw(find.key())
            : Code.of(
                type.arity() == Type.Arity.ONE ? "graph.find($L)" : "#Scan.withKey(graph, $L)",
                terms.boxed(find.key()));
    Nest found =
        type.isOne(Type.Kind.NODE)
            ? inner
            : inner.when(Code.of("$L != #Graph.NONE", terms.raw(find.node())));
    return found.after(terms.variables.assign(find.node(), node));
  }

  @Override
  public Nest visit(StartOp.FindBoth find) {
    Variable first = find.first().node();
    Variable second = find.second().node();
    String both = terms.members.name("both");
    return inner
        .when(
            Code.of("$L != #Graph.NONE && $L != #Graph.NONE", terms.raw(first), terms.raw(second)))
        .after(
            Code.statement(
                "long $L = graph.findBoth($L, $L)",
                both,
                terms.boxed(find.first().key()),
                terms.boxed(find.second().key())),
            terms.variables.assign(first, Code.of("#IntPair.first($L)", both)),
            terms.variables.assign(second, Code.of("#IntPair.second($L)", both)));
  }

  @Override
  public Nest visit(StartOp.Scan scan) {
    return scan(scan, cursor(terms, scan));
  }

  Nest scan(StartOp.Scan scan, String cursor) {
    return inner
        .after(terms.variables.assign(scan.variable(), Code.of("$L.take()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(start(terms, cursor, scan.source()));
  }

  static String cursor(TermWriter terms, StartOp.Scan scan) {
    String cursor =
        terms.members.scratch(
            Code.type("Scan"), "each " + Variables.hint(scan.variable()), Code.of("new #Scan()"));
    terms.members.onRelease(Code.statement("$L.clear()", cursor));
    return cursor;
  }

  static CodeBlock start(TermWriter terms, String cursor, Source source) {
    CodeBlock start = Code.statement("$L.over($L)", cursor, source.accept(new Sources(terms)));
    Term.Call from = source instanceof Source.Sorted sorted ? sorted.from() : null;
    return from == null
        ? start
        : Code.all(
            start,
            Code.statement(
                "$L.skipUntil($L, #Comparison.$L, $L)",
                cursor,
                terms.bindings.column(((Source.Sorted) source).property()),
                from.operator().name(),
                terms.boxed(from.argument(1))));
  }
}
