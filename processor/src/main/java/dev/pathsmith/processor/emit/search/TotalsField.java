package dev.pathsmith.processor.emit.search;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pathsmith.processor.emit.code.Code;
import dev.pathsmith.processor.emit.term.TermWriter;
import dev.pathsmith.processor.emit.term.Variables;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.plan.op.Algorithm;
import dev.pathsmith.processor.plan.op.FoldOp;
import dev.pathsmith.processor.plan.op.SearchOp;
import dev.pathsmith.processor.syntax.Mode;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the field that works out totals over the paths of a search. */
public final class TotalsField {
  private final TermWriter terms;
  private final FoldOp.Folding folding;
  private final SearchOp.Search search;
  private final Searchers searchers;

  /** Creates one for a fold. */
  public TotalsField(TermWriter terms, FoldOp.Folding folding) {
    this.terms = terms;
    this.folding = folding;
    this.search = folding.search();
    this.searchers = new Searchers(terms, search);
  }

  /** Adds the field, and gives its name. */
  public String write() {
    CodeBlock forward =
        searchers.steps(
            search.automaton(),
            true,
            "steps",
            StepsClass.repeatedRows(terms, search.automaton()).stream().toList());
    Supplier<CodeBlock> backward =
        () -> searchers.steps(search.automaton().transpose(), true, "steps back");
    CodeBlock mode = Code.of("#Mode.$L", search.mode());
    boolean ofWalks = search.algorithm() == Algorithm.ALL_SHORTEST;
    boolean all = search.algorithm() == Algorithm.ALL_PATHS;
    CodeBlock explorer =
        Code.of(
            "new #PathExplorer(budget, $L, $L,$W#PathExplorer.Paths.$L,$W$L)",
            forward,
            mode,
            all ? "ALL" : ofWalks ? "SHORTEST_WALKS" : "SHORTEST",
            ofWalks ? searchers.guide(forward, backward) : Code.of("/* guide= */ null"));
    CodeBlock listing =
        ofWalks || search.mode() == Mode.WALK
            ? Code.of("/* listing= */ null")
            : all
                ? Code.of("new #AllPaths(budget, $L, $L, $L)", forward, backward.get(), mode)
                : Code.of(
                    "new #RankedPaths(budget, $L, $L, $L,$W$L, $L)",
                    forward,
                    backward.get(),
                    mode,
                    searchers.hardness(),
                    searchers.wanted());
    return searchers.make(
        "PathTotals",
        List.of(
            Code.of("budget"),
            explorer,
            listing,
            Code.of("/* byStart= */ $L", folding.byStart()),
            rowsOfEnd(folding.stage().rowsOfEnd())),
        folding.stage().totals().stream().map(total -> TotalClass.create(terms, total)).toList());
  }

  private CodeBlock rowsOfEnd(@Nullable Term rows) {
    return rows == null
        ? Code.of("/* rowsOfEnd= */ null")
        : Code.of(
            "this::$L",
            terms.members.method(
                "rows of " + Variables.hint(search.end()),
                TypeName.LONG,
                List.of(Code.parameter(TypeName.INT, "node")),
                Code.all(
                    terms.variables.assign(search.end(), Code.of("node")),
                    Code.statement("return $L", terms.raw(rows)))));
  }
}
