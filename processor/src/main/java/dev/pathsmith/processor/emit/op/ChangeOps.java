package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Members;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Action;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.model.Type.Kind;
import dev.pathsmith.processor.model.Variable;
import dev.pathsmith.processor.plan.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The operators of BUILD, CONSTRUCT and the updates. */
final class ChangeOps {
  private final TermWriter terms;
  private final Members members;
  private final Set<Variable> made = new HashSet<>();
  private Op.Target target = Op.Target.WORKING_GRAPH;

  ChangeOps(Nests nests) {
    this.terms = nests.terms;
    this.members = nests.members;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.ResetGraph) {
      return inner.after(Code.statement("useStoredGraph()"));
    }
    if (op instanceof Op.Apply) {
      return inner.after(Code.statement("apply(changes)"));
    }
    if (op instanceof Op.BeginChanges begin) {
      members.once(
          "changes",
          () -> members.exactVariable(Members.Section.VARIABLES, Code.type("Changes"), "changes"));
      boolean working = begin.target() != Op.Target.STORED_GRAPH_AFTER_BUILD;
      return inner.after(
          Code.statement("changes = new #Changes($L)", working ? "graph" : "storedGraph()"));
    }
    Op.Act act = (Op.Act) op;
    target = act.target();
    List<CodeBlock> statements = new ArrayList<>(act.actions().stream().map(this::action).toList());
    if (!isConstruction()) {
      statements.add(Code.statement("budget.hold(changes.size())"));
    }
    return inner.after(members.bounded("change", statements));
  }

  private CodeBlock action(Action action) {
    if (action instanceof Action.ForEach each) {
      Nest once = Nest.empty(members, false).after(action(each.action()));
      return ValueOps.forEach(terms, each.member(), each.of().ref(), once).code();
    }
    if (action instanceof Action.MakeNode make) {
      return makeNode(make);
    }
    if (action instanceof Action.MakeEdge make) {
      return makeEdge(make);
    }
    if (action instanceof Action.Relabel relabel) {
      return Code.statement(
          "$L.$L($L, $S)",
          sink(),
          relabel.add() ? "addLabel" : "removeLabel",
          handle(relabel.node()),
          relabel.label());
    }
    if (action instanceof Action.Assign assign) {
      String element = assign.target().type().is(Kind.NODE) ? "Node" : "Edge";
      String method =
          switch (assign.how()) {
            case REPLACE -> "set" + element + "Property";
            case ADD -> "add" + element + "Values";
            case REMOVE -> "remove" + element + "Values";
          };
      CodeBlock value = stored(assign.value());
      CodeBlock set =
          assign.value().type().isSingle() ? value : Code.of("#Many.distinct($L)", value);
      return Code.statement(
          "$L.$L($L, $S, $L)", sink(), method, handle(assign.target()), assign.property(), set);
    }
    if (action instanceof Action.Delete delete) {
      return delete.target().type().is(Kind.NODE)
          ? Code.statement(
              "changes.deleteNode($L, /* detach= */ $L)", handle(delete.target()), delete.detach())
          : Code.statement("changes.deleteEdge($L)", handle(delete.target()));
    }
    Variable source = ((Action.Copy) action).source();
    String method =
        source.type().is(Kind.NODE)
            ? "copyNode"
            : source.type().is(Kind.EDGE) ? "copyEdge" : "copyPath";
    return Code.statement("construction.$L(graph, $L)", method, terms.raw(source));
  }

  private CodeBlock makeNode(Action.MakeNode make) {
    made.add(make.node());
    Term key = make.key();
    if (key == null) {
      return terms.variables.assign(make.node(), Code.of("$L.freshNode()", sink()));
    }
    boolean sure = key.type().arity() == Type.Arity.ONE;
    CodeBlock value =
        sure
            ? stored(key)
            : Code.of("#Functions.key($L, $L)", terms.boxed(key), TermWriter.where(key));
    return terms.variables.assign(
        make.node(),
        Code.of(isConstruction() ? "construction.node(graph, $L)" : "changes.node($L)", value));
  }

  private CodeBlock makeEdge(Action.MakeEdge make) {
    List<CodeBlock> properties = new ArrayList<>();
    make.properties()
        .forEach((name, value) -> properties.add(Code.of("$S, $L", name, stored(value))));
    Term label = make.label();
    CodeBlock call =
        Code.of(
            "$L.$L($L, $L, $L,$W#Functions.properties($L))",
            sink(),
            make.merge() ? "mergeEdge" : "insertEdge",
            handle(make.from()),
            label instanceof Term.Literal
                ? terms.raw(label)
                : Code.of("#Text.one($L, $L)", terms.boxed(label), TermWriter.where(label)),
            handle(make.to()),
            Code.list(properties));
    if (make.edge() == null) {
      return Code.statement("$L", call);
    }
    made.add(make.edge());
    return terms.variables.assign(make.edge(), call);
  }

  /** How the target knows a node or an edge: a construction by its key, and changes by its id. */
  private CodeBlock handle(Variable element) {
    if (isConstruction()) {
      return terms.boxed(element.ref());
    }
    if (target == Op.Target.STORED_GRAPH_AFTER_BUILD && !made.contains(element)) {
      return Code.of(
          element.type().is(Kind.NODE) ? "storedNode($L)" : "storedEdge($L)", terms.raw(element));
    }
    return terms.raw(element);
  }

  private CodeBlock stored(Term value) {
    return terms.variables.asPassed(value, terms.boxed(value));
  }

  private boolean isConstruction() {
    return target == Op.Target.CONSTRUCTION;
  }

  private String sink() {
    return isConstruction() ? "construction" : "changes";
  }
}
