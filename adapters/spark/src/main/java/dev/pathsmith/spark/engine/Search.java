package dev.pathsmith.spark.engine;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Runs an automaton to its fixed point, one edge in each round.
 *
 * <p>One table holds each (start, state, node, variables) that has been reached, with the fewest
 * edges that reach it. Its rows of the greatest length are the frontier, and only they are joined
 * with edges. The table is checkpointed in each round, so no plan depends on how many came before.
 * All that the driver learns is the size of the frontier in each state.
 */
public final class Search {
  private static final String HERE = "here";
  private static final String THERE = "there";
  private static final String STATE = "state";
  private static final String LENGTH = "length";

  private final Frame seeds;
  private final List<String> keys;
  private final List<Frame> starts = new ArrayList<>();
  private final List<Transition> steps = new ArrayList<>();
  private final List<Transition> stays = new ArrayList<>();
  private final List<Moves> moves = new ArrayList<>();
  private @Nullable Frame reached;

  private record Transition(int from, int to, UnaryOperator<Frame> take) {}

  /**
   * Prepares one.
   *
   * @param seeds the first nodes, in the column "there", and any columns to carry along
   * @param variables the columns that transitions bind, which are missing until then
   */
  public Search(Frame seeds, String... variables) {
    Frame unbound = seeds;
    for (String variable : variables) {
      unbound = unbound.with(variable, row -> Value.MISSING);
    }
    this.seeds = unbound;
    this.keys = Stream.concat(Stream.of(unbound.data.columns()), Stream.of(STATE)).toList();
  }

  /** Edges from "here" to "there", which transitions join with the frontier on these keys. */
  public Moves moves(Frame edges, String... joinKeys) {
    Moves added = new Moves(edges, List.of(joinKeys));
    moves.add(added);
    return added;
  }

  /** The seeds that pass a test start in a state. */
  public void start(int state, UnaryOperator<Frame> test) {
    starts.add(arriving(test.apply(seeds), state, 0));
  }

  /** A transition over an edge: it gets rows with their node "here", and adds the next, "there". */
  public void step(int from, int to, UnaryOperator<Frame> take) {
    steps.add(
        new Transition(
            from, to, rows -> take.apply(new Frame(rows.data.withColumnRenamed(THERE, HERE)))));
  }

  /** A transition that stays at the node "there". */
  public void stay(int from, int to, UnaryOperator<Frame> take) {
    stays.add(new Transition(from, to, take));
  }

  /**
   * Runs the rounds, and gives what reached these states, with its "length". Of all that it stored,
   * only the checkpoint under the result remains.
   */
  public Frame run(Integer... accepting) {
    try {
      Frame all = starts.isEmpty() ? arriving(seeds.limit(0), 0, 0) : fixedPoint();
      reached = null;
      return new Frame(all.data.where(col(STATE).isin((Object[]) accepting)));
    } finally {
      moves.forEach(Moves::release);
      if (reached != null) {
        Checkpoints.release(reached);
      }
    }
  }

  private Frame fixedPoint() {
    List<Frame> found = starts;
    for (long length = 0; !found.isEmpty(); length++) {
      Map<Integer, Long> frontier = Map.of();
      // What is reached without an edge belongs to the same frontier.
      while (!found.isEmpty()) {
        add(found);
        Map<Integer, Long> sizes = frontierSizes(length);
        Map<Integer, Long> grown = new HashMap<>(sizes);
        grown.entrySet().removeAll(frontier.entrySet());
        frontier = sizes;
        found = take(stays, grown.keySet(), length, length);
      }
      found = take(steps, frontier.keySet(), length, length + 1);
    }
    return reached();
  }

  private void add(List<Frame> found) {
    Frame before = reached;
    Frame all =
        Stream.concat(Stream.ofNullable(before), found.stream()).reduce(Frame::union).orElseThrow();
    reached = Checkpoints.cut(all.merge(keys, row -> List.of(functions.min(LENGTH).as(LENGTH))));
    if (before != null) {
      Checkpoints.release(before);
    }
  }

  private Map<Integer, Long> frontierSizes(long length) {
    Dataset<Row> frontier = reached().data.where(col(LENGTH).equalTo(length));
    return frontier.groupBy(STATE).count().collectAsList().stream()
        .collect(Collectors.toMap(row -> row.getInt(0), row -> row.getLong(1)));
  }

  private List<Frame> take(
      List<Transition> transitions, Set<Integer> live, long length, long next) {
    List<Frame> found = new ArrayList<>();
    for (Transition transition : transitions) {
      if (live.contains(transition.from())) {
        Column isFrontier = col(LENGTH).equalTo(length).and(col(STATE).equalTo(transition.from()));
        Frame frontier = new Frame(reached().data.where(isFrontier));
        found.add(arriving(transition.take().apply(frontier), transition.to(), next));
      }
    }
    return found;
  }

  private Frame arriving(Frame rows, int state, long length) {
    Stream<Column> kept =
        keys.stream().map(key -> key.equals(STATE) ? lit(state).as(STATE) : col(key));
    return rows.select(row -> Stream.concat(kept, Stream.of(lit(length).as(LENGTH))).toList());
  }

  private Frame reached() {
    return Objects.requireNonNull(reached);
  }
}
