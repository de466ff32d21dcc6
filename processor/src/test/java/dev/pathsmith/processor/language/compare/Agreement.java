package dev.pathsmith.processor.language.compare;

import dev.pathsmith.processor.language.draw.Dice;
import dev.pathsmith.processor.language.draw.Graphs;
import dev.pathsmith.processor.language.draw.Typing;
import dev.pathsmith.processor.oracle.PlainGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks that compiled queries agree with the oracle, as a list, a set, a stream and a boolean.
 *
 * <p>{@code -Dpathsmith.scale=20} draws twenty times the queries, and {@code -Dpathsmith.seed=7}
 * draws others.
 */
public final class Agreement {
  private static final int SCALE = Integer.getInteger("pathsmith.scale", 1);
  private static final long SEED = Long.getLong("pathsmith.seed", 0);

  private final Dice dice;
  private final Function<Dice, PlainGraph> graphs;
  private final int graphCount;
  private final Typing typing;

  private Agreement(Dice dice, Function<Dice, PlainGraph> graphs, int graphCount, Typing typing) {
    this.typing = typing;
    this.dice = dice;
    this.graphs = graphs;
    this.graphCount = graphCount;
  }

  /** A check that runs each query on so many drawn graphs. */
  public static Agreement on(Random random, int graphCount, Function<Dice, PlainGraph> graphs) {
    return new Agreement(new Dice(random.nextLong() + SEED), graphs, graphCount, Typing.NONE);
  }

  /** A check that declares a schema, and runs each query on so many graphs that keep to it. */
  public static Agreement withSchema(Random random, int graphCount) {
    return new Agreement(
        new Dice(random.nextLong() + SEED), Graphs::typed, graphCount, Typing.SCHEMA);
  }

  /**
   * Checks so many drawn queries. One that seldom matches would show little, and is drawn again.
   */
  public void check(int queries, Function<Dice, String> query) {
    check(
        dice ->
            Stream.generate(() -> query.apply(dice))
                .filter(this::oftenMatches)
                .limit(queries)
                .toList());
  }

  /** Checks a drawn list of queries, which are compiled together. */
  public void check(Function<Dice, List<String>> queries) {
    Tally tally = new Tally();
    for (int round = 0; round < SCALE; round++) {
      List<List<Probe>> probes = new ArrayList<>();
      for (String query : queries.apply(dice)) {
        probes.add(Probe.all("query" + probes.size(), query));
      }
      List<Batch> batches = Batch.compile(probes, typing, tally);
      for (int i = 0; i < graphCount; i++) {
        PlainGraph graph = graphs.apply(dice);
        batches.forEach(batch -> batch.run(graph, dice));
      }
    }
    if (SCALE > 1) {
      System.out.println(tally);
    }
    tally.verify();
  }

  private boolean oftenMatches(String query) {
    Probe probe = Probe.all("sample", query).get(0);
    return Stream.generate(() -> new Trial(graphs.apply(dice), Graphs.arguments(dice)))
            .limit(6)
            .flatMap(trial -> Expectation.of(probe, trial).stream())
            .filter(Expectation::findsSomething)
            .count()
        >= 2;
  }
}
