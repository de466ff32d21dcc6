package dev.pathsmith.processor.emit.op;

import com.palantir.javapoet.CodeBlock;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.code.Nest;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.model.Type;
import dev.pathsmith.processor.plan.Op;
import java.util.List;

/** The operators that run other blocks, and those that count and gather inside them. */
final class BlockOps {
  private final Nests nests;
  private final TermWriter terms;

  BlockOps(Nests nests) {
    this.nests = nests;
    this.terms = nests.terms;
  }

  Nest write(Op op, Nest inner) {
    if (op instanceof Op.Exists exists) {
      return inner.when(Code.of("$L()", nests.method("has witness", exists.block(), false)));
    }
    if (op instanceof Op.Run run) {
      return inner.after(run(run));
    }
    if (op instanceof Op.Count count) {
      String counter = nests.variables.field(count.counter());
      return count.enough() == Long.MAX_VALUE
          ? inner.after(Code.statement("$L++", counter))
          : inner.thenStopIf(Code.of("++$L >= $L", counter, count.enough()));
    }
    if (op instanceof Op.NewGroup fresh) {
      String factory =
          fresh.group().type().is(Type.Kind.NODE, Type.Kind.EDGE) ? "ofIds" : "ofValues";
      return inner.after(
          nests.variables.assign(fresh.group(), Code.of("#Group.$L(budget)", factory)));
    }
    if (op instanceof Op.Gather gather) {
      Type source = gather.source().type();
      String method = source.isGroup() ? "addAll" : source.isId() ? "add" : "addValue";
      return inner.after(
          Code.statement(
              "$L.$L($L)", terms.raw(gather.group()), method, terms.raw(gather.source())));
    }
    return inner.stop();
  }

  private CodeBlock run(Op.Run run) {
    List<String> methods =
        run.blocks().stream().map(block -> nests.method(run.hint(), block, false)).toList();
    CodeBlock last = Code.statement("$L()", methods.get(methods.size() - 1));
    List<CodeBlock> earlier =
        methods.subList(0, methods.size() - 1).stream()
            .map(name -> Code.of("!$L()", name))
            .toList();
    return earlier.isEmpty()
        ? last
        : Code.block(Code.of("if ($L)", CodeBlock.join(earlier, "$W&& ")), last);
  }
}
