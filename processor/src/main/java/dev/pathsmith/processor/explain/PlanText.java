package dev.pathsmith.processor.explain;

import dev.pathsmith.processor.automaton.Difficulty;
import dev.pathsmith.processor.model.Constraint;
import dev.pathsmith.processor.model.Projection;
import dev.pathsmith.processor.model.Term;
import dev.pathsmith.processor.model.TermPrinter;
import dev.pathsmith.processor.plan.Op;
import dev.pathsmith.processor.plan.Plan;
import dev.pathsmith.processor.plan.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A plan in plain words, one line for each step that matters. */
public final class PlanText {
  private final List<String> lines = new ArrayList<>();

  private PlanText() {}

  /** The lines; those inside another step are indented. */
  public static List<String> of(Plan plan) {
    PlanText text = new PlanText();
    for (List<Op> part : plan.parts()) {
      if (!text.lines.isEmpty()) {
        text.lines.add("then, for the next part of the UNION:");
      }
      text.block(part, "");
    }
    return List.copyOf(text.lines);
  }

  private void block(List<Op> ops, String indent) {
    for (Op op : ops) {
      String line = line(op);
      if (!line.isEmpty()) {
        lines.add(indent + line);
      }
      for (int i = 0; i < op.blocks().size(); i++) {
        List<Op> inner = op.blocks().get(i);
        if (i > 0 && op instanceof Op.Choose) {
          lines.add(
              indent
                  + "or likewise "
                  + line(
                      inner.stream().filter(Op.Scan.class::isInstance).findFirst().orElseThrow()));
          continue;
        }
        if (i > 0) {
          lines.add(indent + "and:");
        }
        block(inner, indent + "  ");
      }
    }
  }

  private static String line(Op op) {
    if (op instanceof Op.FindNode find) {
      return "look up " + find.node() + " by " + TermPrinter.print(find.key());
    } else if (op instanceof Op.Scan scan) {
      return "for each " + scan.variable() + " " + source(scan.source());
    } else if (op instanceof Op.Choose) {
      return "start from whichever is smallest in the graph:";
    } else if (op instanceof Op.Expand expand) {
      String hops = expand.sides().stream().map(PlanText::hop).collect(Collectors.joining(" and "));
      return "for each " + expand.node() + " with " + hops;
    } else if (op instanceof Op.CountNeighbours count) {
      return line(count.expand()) + ", add one";
    } else if (op instanceof Op.Edges edges) {
      return "for each edge " + hop(edges.side());
    } else if (op instanceof Op.Adjacent adjacent) {
      return "require an edge " + hop(adjacent.side());
    } else if (op instanceof Op.Search search) {
      return search(search);
    } else if (op instanceof Op.CountEnds count) {
      return search(count.search()) + "; count them";
    } else if (op instanceof Op.CountPairs pairs) {
      return line(pairs.starts())
          + ", "
          + search(pairs.search())
          + "; count them, by components if they are many";
    } else if (op instanceof Op.ReturnEnds ends) {
      return search(ends.search()) + "; return their keys";
    } else if (op instanceof Op.Unpassed unpassed) {
      return "where the path skipped ?"
          + unpassed.variable()
          + ", give it every value in the graph";
    } else if (op instanceof Op.Filter filter) {
      return "require " + TermPrinter.print(filter.condition());
    } else if (op instanceof Op.Unwind unwind) {
      return "for each " + unwind.variable() + " in " + TermPrinter.print(unwind.values());
    } else if (op instanceof Op.Assign assign
        && assign.variable().isNamed()
        && !(assign.value() instanceof Term.Literal)) {
      return "let " + assign.variable() + " = " + TermPrinter.print(assign.value());
    }
    return rowStep(op);
  }

  private static String rowStep(Op op) {
    if (op instanceof Op.Exists) {
      return "require one witness of:";
    } else if (op instanceof Op.Run run) {
      return run.hint() + ":";
    } else if (op instanceof Op.Count count && count.enough() != Long.MAX_VALUE) {
      return "stop counting at " + count.enough();
    } else if (op instanceof Op.Distinct distinct) {
      return "drop repeats of (" + terms(distinct.row()) + ")";
    } else if (op instanceof Op.Load load) {
      return "for each of those rows"
          + (load.keys().isEmpty() ? "" : " that agrees on " + terms(load.keys()));
    } else if (op instanceof Op.Accumulate accumulate) {
      Op.Grouping grouping = accumulate.grouping();
      String totals =
          grouping.totals().stream()
              .map(t -> t.aggregation().toString())
              .collect(Collectors.joining(", "));
      return "add to " + totals + (grouping.by().isEmpty() ? "" : " by " + terms(grouping.by()));
    } else if (op instanceof Op.Sort sort) {
      String keys = terms(sort.keys().stream().map(Projection.SortKey::term).toList());
      return (sort.top() == null ? "sort by " : "keep the top rows by ") + keys + ":";
    } else if (op instanceof Op.Page page) {
      return page.limit() == null
          ? "skip the first rows"
          : "stop after " + TermPrinter.print(page.limit()) + " rows";
    } else if (op instanceof Op.Emit emit) {
      return "return "
          + emit.columns().stream().map(Projection.Column::name).collect(Collectors.joining(", "));
    } else if (op instanceof Op.Act act) {
      return act.target() == Op.Target.CONSTRUCTION ? "add to the new graph" : "note the changes";
    }
    return op instanceof Op.Apply ? "apply the changes at once" : "";
  }

  private static String search(Op.Search search) {
    int states = search.automaton().size();
    Difficulty difficulty = search.difficulty();
    return ((search.reversed() ? "backwards from " : "from ")
            + search.start()
            + " to "
            + search.end())
        + (" along " + search.link().regex().print())
        + (" (" + states + (states == 1 ? " state" : " states"))
        + (difficulty == null ? "" : ", " + search.link().mode() + ", " + difficulty.name())
        + ("): " + search.algorithm().description())
        + (search.manyStarts() ? ", one for all the starts" : "");
  }

  private static String hop(Op.Side side) {
    Constraint.Hop hop = side.hop();
    return hop.from() + " -[" + hop.labels() + (hop.undirected() ? "]- " : "]-> ") + hop.to();
  }

  private static String source(Source source) {
    if (source instanceof Source.Keys keys) {
      return "with a key in " + TermPrinter.print(keys.keys());
    } else if (source instanceof Source.Labelled labelled) {
      return "labelled " + labelled.label();
    } else if (source instanceof Source.Indexed indexed) {
      return "from the index on "
          + indexed.property().name()
          + " = "
          + TermPrinter.print(indexed.values());
    } else if (source instanceof Source.WithEdge edge) {
      return "that a " + edge.label() + " edge " + (edge.leaving() ? "leaves" : "arrives at");
    }
    return "in the graph";
  }

  private static String terms(List<Term> terms) {
    return terms.stream().map(TermPrinter::print).collect(Collectors.joining(", "));
  }
}
