package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.Implications;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.plan.op.HopOp;
import dev.pathsmith.processor.plan.op.Premise;
import dev.pathsmith.processor.plan.op.Side;
import java.util.List;
import java.util.stream.IntStream;

/** The operators that follow one edge. */
final class HopOps implements HopOp.Visitor<Nest> {
  private final TermWriter terms;
  private final Variables variables;
  private final Nest inner;

  HopOps(OperatorWriter writer, Nest inner) {
    this.terms = writer.terms;
    this.variables = writer.variables;
    this.inner = inner;
  }

  @Override
  public Nest visit(HopOp.Expand expand) {
    if (expand.sides().size() == 1) {
      Side side = expand.sides().get(0);
      return inner.overRow(
          terms.bindings.neighbours(side.kind()),
          terms.raw(side.near()),
          node -> variables.assignIfRead(expand.node(), node));
    }
    String common = intersection(terms, expand);
    String size =
        terms.members.variable(
            Members.Section.VARIABLES, TypeName.INT, Variables.hint(expand.node()) + " count");
    return inner
        .counting(
            Code.of("$L", size),
            at -> variables.assignIfRead(expand.node(), Code.of("$L.node($L)", common, at)))
        .after(aim(terms, common, expand), Code.statement("$L = $L.find()", size, common));
  }

  @Override
  public Nest visit(HopOp.Edges edges) {
    Side side = edges.side();
    String cursor =
        terms.members.forEachGraph(
            "Edges",
            "each " + Variables.hint(edges.edge()),
            Code.of("new #Edges(graph, $L)", terms.bindings.hopType(side.kind().unlabelled())));
    CodeBlock start =
        edges.farGiven()
            ? Code.statement(
                "$L.between($L, $L)", cursor, terms.raw(side.near()), terms.raw(side.far()))
            : Code.statement("$L.from($L)", cursor, terms.raw(side.near()));
    return inner
        .after(
            variables.assignIfRead(edges.edge(), Code.of("$L.edge()", cursor)),
            edges.farGiven()
                ? Code.all()
                : variables.assignIfRead(side.far(), Code.of("$L.node()", cursor)))
        .whilst(Code.of("$L.next()", cursor))
        .after(start);
  }

  @Override
  public Nest visit(HopOp.Adjacent adjacent) {
    Side side = adjacent.side();
    String probe =
        terms.members.once(
            List.of(side.near(), side.kind()),
            () -> {
              String rows = terms.bindings.neighbours(side.kind());
              return terms.members.forEachGraph(
                  "Probe",
                  rows + " of " + Variables.hint(side.near()),
                  Code.of("new #Probe(budget, graph, $L)", rows));
            });
    return inner.when(
        Code.of(
            "$L$L.joins($L, $L)",
            adjacent.wanted() ? "" : "!",
            probe,
            terms.raw(side.near()),
            terms.raw(side.far())));
  }

  @Override
  public Nest visit(HopOp.Forks forks) {
    return inner.when(Code.of("!$L", Implications.holds(terms, new Premise.Single(forks.step()))));
  }

  /** A field that finds the nodes which all the sides of an expansion reach. */
  static String intersection(TermWriter terms, HopOp.Expand expand) {
    CodeBlock rows =
        Code.list(
            expand.sides().stream()
                .map(side -> Code.of("$L", terms.bindings.neighbours(side.kind())))
                .toList());
    return terms.members.forEachGraph(
        "Intersection",
        "common " + Variables.hint(expand.node()),
        Code.of("new #Intersection(budget, graph, $L)", rows));
  }

  /** Gives that field the nodes that its sides leave from. */
  static CodeBlock aim(TermWriter terms, String intersection, HopOp.Expand expand) {
    return terms.members.bounded(
        "aim",
        IntStream.range(0, expand.sides().size())
            .mapToObj(
                i ->
                    Code.statement(
                        "$L.of($L, $L)", intersection, i, terms.raw(expand.sides().get(i).near())))
            .toList());
  }
}
