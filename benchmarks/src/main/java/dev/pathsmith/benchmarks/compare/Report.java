package dev.pathsmith.benchmarks.compare;

import dev.pathsmith.benchmarks.data.Dataset;
import dev.pathsmith.benchmarks.engine.EngineKind;
import dev.pathsmith.benchmarks.measure.Fork;
import dev.pathsmith.benchmarks.measure.Table;
import dev.pathsmith.benchmarks.workload.Digest;
import dev.pathsmith.benchmarks.workload.Workload;
import dev.pathsmith.benchmarks.workload.Workloads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a comparison, and what went wrong in it. */
record Report(List<Workload> workloads, Cells cells) {
  String markdown() {
    List<Object> parts = new ArrayList<>();
    parts.add(times());
    if (cells.engines().contains(EngineKind.PATHSMITH) && cells.engines().size() > 1) {
      parts.add(ratios());
    }
    parts.add(loading("Loading, in milliseconds, with the engine's start-up", Cell::time));
    parts.add(
        loading(
            "Bytes an edge, with the key table but not the keys",
            cell -> Table.number(cell.bytes())));
    parts.add(Fork.describe(Fork.USUAL_HEAP));
    return parts.stream().map(Object::toString).collect(Collectors.joining("\n"));
  }

  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Workload workload : workloads) {
      List<Cell> row = cells.row(workload.name());
      row.stream()
          .filter(cell -> cell.status() == Cell.Status.FAILED)
          .forEach(cell -> faults.add(cell.engine() + " failed on " + cell.name()));
      if (cells.answers(workload.name()).size() > 1) {
        faults.add(
            row.stream()
                .filter(cell -> cell.status() == Cell.Status.TIMED)
                .map(cell -> cell.engine() + " " + cell.digest())
                .collect(
                    Collectors.joining(
                        ", ", "the answers to " + workload.name() + " differ: ", "")));
      }
    }
    return faults;
  }

  private Table times() {
    List<String> columns = columns("", "workload", "answer");
    boolean allocation = cells.engines().contains(EngineKind.PATHSMITH);
    if (allocation) {
      columns.add("bytes that Pathsmith allocates");
    }
    Table table = new Table("Milliseconds a call", columns);
    for (Workload workload : workloads) {
      String name = workload.name();
      List<String> row = new ArrayList<>(List.of(name, workload.description(), answer(name)));
      cells.row(name).forEach(cell -> row.add(cell.time()));
      if (allocation) {
        row.add(Table.number(Math.rint(cells.get(EngineKind.PATHSMITH, name).bytes())));
      }
      table.row(row);
    }
    return table;
  }

  private String answer(String name) {
    List<Digest> answers = cells.answers(name);
    return switch (answers.size()) {
      case 0 -> "";
      case 1 -> Table.count(answers.get(0).size());
      default -> "**differs**";
    };
  }

  private Table ratios() {
    Map<String, Predicate<EngineKind>> rivals = new LinkedHashMap<>();
    cells.engines().stream()
        .filter(engine -> engine != EngineKind.PATHSMITH)
        .forEach(engine -> rivals.put(engine.toString(), engine::equals));
    if (cells.engines().stream().filter(EngineKind::isQueryEngine).count() > 1) {
      rivals.put("fastest query engine", EngineKind::isQueryEngine);
    }
    Table table =
        new Table(
            "Time over Pathsmith's: above 1, Pathsmith is faster",
            Stream.concat(Stream.of(""), rivals.keySet().stream()).toList());
    for (Workload workload : workloads) {
      table.row(means(workload.name(), List.of(workload), rivals.values()));
    }
    List<Workload> core = workloads.stream().filter(Workload::isCore).toList();
    if (!core.isEmpty() && core.size() < workloads.size()) {
      String names =
          core.size() == 9
              ? "Q1 to Q9"
              : core.stream().map(Workload::name).collect(Collectors.joining(", "));
      table.row(means("geometric mean, " + names, core, rivals.values()));
    }
    table.row(means("geometric mean", workloads, rivals.values()));
    return table;
  }

  private List<String> means(
      String title, List<Workload> over, Collection<Predicate<EngineKind>> rivals) {
    List<String> row = new ArrayList<>(List.of(title));
    for (Predicate<EngineKind> rival : rivals) {
      row.add(
          Ratio.mean(over.stream().map(workload -> ratio(workload.name(), rival)).toList())
              .toString());
    }
    return row;
  }

  private Ratio ratio(String name, Predicate<EngineKind> rival) {
    return Ratio.of(
        cells.row(name).stream().filter(cell -> rival.test(cell.engine())),
        cells.get(EngineKind.PATHSMITH, name));
  }

  private Table loading(String heading, Function<Cell, String> figure) {
    Table table = new Table(heading, columns("graph", "edges"));
    for (Dataset dataset : Workloads.byDataset(workloads).keySet()) {
      String name = dataset.toString();
      table.row(
          Stream.concat(Stream.of(name, answer(name)), cells.row(name).stream().map(figure))
              .toList());
    }
    return table;
  }

  private List<String> columns(String... first) {
    List<String> columns = new ArrayList<>(List.of(first));
    cells.engines().forEach(engine -> columns.add(engine.toString()));
    return columns;
  }
}
