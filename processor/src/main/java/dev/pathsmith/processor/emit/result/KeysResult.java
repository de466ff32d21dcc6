package dev.pathsmith.processor.emit.result;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.search.Implications;
import dev.pathsmith.processor.emit.search.Searchers;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.ToJava;
import dev.pathsmith.processor.model.ResultShape;
import dev.pathsmith.processor.plan.op.ResultOp;
import java.util.List;
import java.util.Objects;

/** A list or a set of the keys of one search's ends, copied in one go. */
final class KeysResult implements ResultWriter {
  private final ResultShape shape;
  private final TermWriter terms;
  private CodeBlock keys = Code.all();

  KeysResult(ResultShape shape, TermWriter terms) {
    this.shape = shape;
    this.terms = terms;
  }

  @Override
  public boolean asksParts() {
    return true;
  }

  @Override
  public Nest set(ResultOp.ReturnEnds ends, Nest inner) {
    String search = new Searchers(terms, ends.ends().search()).field(false);
    TypeName key = Objects.requireNonNull(shape.row()).erasure();
    keys =
        Code.of(
            "#Keys.to$L(budget, graph, $L, $T.class, $S)",
            container(),
            Implications.keep(terms, ends.ends(), Code.of("$L.found()", search)),
            key,
            ToJava.describe(ends.column().name()));
    return inner
        .stop()
        .after(
            Code.statement("$L.all(graph, $L)", search, terms.raw(ends.ends().search().start())));
  }

  @Override
  public CodeBlock run(List<String> parts) {
    return Code.statement(
        "return $L()$W? $L$W: #Collections.empty$L()", parts.get(0), keys, container());
  }

  private String container() {
    return shape.container() == ResultShape.Container.SET ? "Set" : "List";
  }
}
