package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.Searchers;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.Op;
import dev.pathsmith.processor.plan.Source;
import java.util.ArrayList;
import java.util.List;

/** The operators that start a pattern: look-ups, scans, and the choice between scans. */
final class StartOps {
  private final Nests nests;
  private final TermWriter terms;

  StartOps(Nests nests) {
    this.nests = nests;
    this.terms = nests.terms;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.FindNode find) {
      return find(find, inner);
    }
    if (op instanceof Op.CountPairs pairs) {
      String cursor = cursor(pairs.starts());
      String counter = new Searchers(terms, pairs.search()).pairCounter();
      return inner.after(
          start(cursor, pairs.starts().source()),
          Code.statement("$L += $L.count(graph, $L)", terms.raw(pairs.counter()), counter, cursor));
    }
    return op instanceof Op.Scan scan ? scan(scan, inner) : choose((Op.Choose) op, inner);
  }

  private Nest find(Op.FindNode find, Nest inner) {
    Type type = find.key().type();
    if (type.isOne(Type.Kind.NODE)) {
      return inner.after(nests.variables.assign(find.node(), terms.raw(find.key())));
    }
    String format = type.arity() == Type.Arity.ONE ? "graph.find($L)" : "#Scan.withKey(graph, $L)";
    return inner
        .when(Code.of("$L != #Graph.NONE", terms.raw(find.node())))
        .after(nests.variables.assign(find.node(), Code.of(format, terms.boxed(find.key()))));
  }

  private Nest scan(Op.Scan scan, Nest inner) {
    String cursor = cursor(scan);
    return inner
        .after(nests.variables.assign(scan.variable(), Code.of("$L.id()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(start(cursor, scan.source()));
  }

  private String cursor(Op.Scan scan) {
    return nests.members.scratch(
        Code.type("Scan"), "each " + Variables.hint(scan.variable()), Code.of("new #Scan()"));
  }

  private CodeBlock start(String cursor, Source source) {
    if (source instanceof Source.WithEdge edge) {
      return Code.statement(
          "$L.sources(graph, $L)", cursor, terms.bindings.adjacency(edge.label(), edge.leaving()));
    }
    return source instanceof Source.All
        ? Code.statement("$L.all(graph)", cursor)
        : Code.statement("$L.over($L)", cursor, ids(source));
  }

  private Nest choose(Op.Choose choose, Nest inner) {
    Nest shared = inner.isShort() ? inner : inner.called("proceed");
    String choice = nests.members.variable(Members.Section.VARIABLES, TypeName.INT, "smallest");
    List<CodeBlock> cases = new ArrayList<>();
    for (int i = 0; i < choose.blocks().size(); i++) {
      Nest alternative = nests.around(choose.blocks().get(i), shared).called("start " + (i + 1));
      cases.add(Code.block(Code.of("if ($L == $L)", choice, i), alternative.code()));
    }
    CodeBlock sizes = Code.list(choose.sources().stream().map(this::size).toList());
    return inner
        .replacedBy(Code.all(cases))
        .after(Code.statement("$L = #Scan.smallest($L)", choice, sizes));
  }

  private CodeBlock size(Source source) {
    if (source instanceof Source.WithEdge edge) {
      return Code.of("$L.edgeCount()", terms.bindings.adjacency(edge.label(), edge.leaving()));
    }
    return source instanceof Source.Labelled labelled
        ? Code.of("$L.count()", terms.bindings.label(labelled.label()))
        : Code.of("$L.length", ids(source));
  }

  private CodeBlock ids(Source source) {
    if (source instanceof Source.Labelled labelled) {
      return Code.of("$L.nodes()", terms.bindings.label(labelled.label()));
    }
    if (source instanceof Source.Indexed indexed) {
      return Code.of(
          "#Scan.withValues($L, $L)",
          terms.bindings.column(indexed.property()),
          terms.boxed(indexed.values()));
    }
    return Code.of("#Scan.withKeys(graph, $L)", terms.boxed(((Source.Keys) source).keys()));
  }
}
