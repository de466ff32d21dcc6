package dev.pathsmith.benchmarks.study;

import dev.pathsmith.benchmarks.data.ChungLu;
import dev.pathsmith.benchmarks.data.EdgeList;
import dev.pathsmith.benchmarks.engine.Engine;
import dev.pathsmith.benchmarks.engine.EngineKind;
import dev.pathsmith.benchmarks.engine.arrays.ArrayEngine;
import dev.pathsmith.benchmarks.measure.Footprint;
import dev.pathsmith.benchmarks.measure.Table;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How the cost of an edge changes as the graph outgrows the caches. */
@Command(
    name = "growth",
    description = "Times Q9 for each edge that it touches, on ever larger graphs.")
public final class GrowthStudy extends Study {
  @Option(
      names = "--millions",
      paramLabel = "EDGES",
      split = ",",
      description = "The sizes, in millions of edges (default 5,50).")
  List<Double> millions = List.of(5.0, 50.0);

  /** For picocli. */
  public GrowthStudy() {}

  @Override
  int heapGigabytes() {
    return 6;
  }

  @Override
  List<Table> measure() {
    Table table =
        new Table(
            "Q9 as the graph grows",
            List.of(
                "edges",
                "answer",
                "edges touched",
                "load, ms",
                "search, ms",
                "ns an edge touched",
                "over the first row",
                "arrays, ns an edge touched"));
    List<Double> costs = new ArrayList<>();
    for (int size : Sizes.edges(millions)) {
      EdgeList edges = ChungLu.withEdges(size);
      Baseline arrays = Baseline.on(edges);
      Footprint<Engine> loaded = Footprint.of(() -> EngineKind.PATHSMITH.load(edges));
      Trial search = Trial.ofQ9(loaded.value());
      search.mustAgreeWith(arrays.search);
      double cost = search.nanos() / arrays.touched;
      costs.add(cost);
      table.row(
          Table.count(size),
          Table.count(search.answer().size()),
          Table.count(arrays.touched),
          Table.millis((double) loaded.nanos()),
          Table.millis(search.nanos()),
          Table.number(cost),
          Table.number(cost / costs.get(0)),
          Table.number(arrays.search.nanos() / arrays.touched));
    }
    return List.of(table);
  }

  /** The plain search, which also counts the edges. Its arrays are gone before Pathsmith loads. */
  private record Baseline(Trial search, long touched) {
    static Baseline on(EdgeList edges) {
      ArrayEngine engine = new ArrayEngine(edges);
      return new Baseline(Trial.ofQ9(engine), engine.edgesTouched(Trial.HUB.key()));
    }
  }
}
