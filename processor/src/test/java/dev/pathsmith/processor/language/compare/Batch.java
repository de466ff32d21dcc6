package dev.pathsmith.processor.language.compare;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.QueryLimits;
import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.Typing;
import dev.pathsmith.processor.oracle.PlainGraph;
import dev.pathsmith.processor.testing.CompiledRepository;
import dev.pathsmith.processor.testing.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Methods that one run of javac compiled, and the graphs that they run on. */
final class Batch {
  /** Only there to turn an endless search into a failure. */
  private static final QueryLimits PATIENCE =
      QueryLimits.none().withTimeout(Duration.ofSeconds(90));

  private final CompiledRepository compiled;
  private final List<List<Probe>> queries;
  private final boolean updates;
  private final Typing typing;
  private final Tally tally;
  private final GraphStore store = GraphStore.of(MemoryGraph.builder().build());

  /** One instance sees all graphs, so that whatever it keeps between calls is tested too. */
  private final Instance onStore;

  private Batch(List<List<Probe>> queries, Typing typing, Tally tally) {
    List<Probe> probes = queries.stream().flatMap(List::stream).toList();
    this.compiled =
        CompiledRepository.of(
            typing.records(),
            probes.stream().map(Probe::declaration).collect(Collectors.joining("\n")));
    this.queries = queries;
    this.updates = probes.stream().anyMatch(Probe::updates);
    this.typing = typing;
    this.tally = tally;
    this.onStore = compiled.on(store, PATIENCE);
  }

  /** One batch; or if that does not compile, batches without the queries that are to blame. */
  static List<Batch> compile(List<List<Probe>> queries, Typing typing, Tally tally) {
    try {
      return List.of(new Batch(queries, typing, tally));
    } catch (AssertionError | RuntimeException e) {
      if (queries.size() == 1) {
        tally.fault(queries.get(0).get(0), "does not compile: " + e.getMessage());
        return List.of();
      }
      return Lists.partition(queries, (queries.size() + 3) / 4).stream()
          .flatMap(part -> compile(part, typing, tally).stream())
          .toList();
    }
  }

  /**
   * Runs every method on the graph as built in one go, as updates led to it, and as a user holds
   * it.
   */
  void run(PlainGraph graph, Dice dice) {
    long history = dice.between(0, 1 << 30);
    List<Trial> trials = dice.several(2, 2, () -> new Trial(graph, Graphs.arguments(dice)));
    List<Expectation> calls = new ArrayList<>();
    for (List<Probe> shapes : queries) {
      Probe first = shapes.get(0);
      for (Trial trial : first.parameters().isEmpty() ? trials.subList(0, 1) : trials) {
        Optional<Expectation> expectation = Expectation.of(first, trial);
        tally.count(expectation);
        expectation.ifPresent(expected -> shapes.forEach(shape -> calls.add(expected.as(shape))));
      }
    }
    Instance onMemory = updates ? onStore : compiled.on(Loader.memory(graph), PATIENCE);
    check(calls, onMemory, "a MemoryGraph", plain -> store.replace(Loader.memory(plain)));
    check(
        calls,
        onStore,
        "an updated store",
        plain -> Loader.byUpdates(plain, store, new Dice(history)));
    if (dice.oneIn(3)) {
      check(
          calls,
          onStore,
          "a user's own graph",
          plain -> store.replace(new Spread(Loader.memory(plain))));
    }
  }

  private void check(
      List<Expectation> calls, Instance repository, String where, Consumer<PlainGraph> load) {
    Optional<Graph> loaded = Optional.empty();
    for (Expectation call : calls) {
      // An update changes the store, and after many reads the store flattens itself.
      if (!loaded.equals(Optional.of(store.snapshot()))) {
        load.accept(call.trial().graph());
        loaded = Optional.of(store.snapshot());
      }
      if (!tally.hasFailed(call.probe())) {
        call.difference(repository, store)
            .ifPresent(found -> report(call.probe(), call.trial(), found, where, load));
      }
    }
  }

  private void report(
      Probe probe, Trial trial, String found, String where, Consumer<PlainGraph> load) {
    Function<Trial, Optional<String>> difference =
        smaller -> {
          load.accept(smaller.graph());
          return Expectation.of(probe, smaller)
              .flatMap(e -> e.difference(compiled.on(store, PATIENCE), store));
        };
    Trial least =
        found.contains("time limit")
            ? trial
            : trial.shrink(t -> typing.allows(t.graph()) && difference.apply(t).isPresent());
    tally.fault(
        probe,
        "on %s of: %s\narguments: %s\n%s"
            .formatted(
                where,
                Printer.chains(least.graph()),
                Maps.filterKeys(least.arguments(), probe.parameters()::contains),
                least.equals(trial) ? found : difference.apply(least).orElse(found)));
  }
}
