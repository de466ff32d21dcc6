package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.path.PathSearch;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.storage.view.GraphView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Totals over all the paths from some starts, by dynamic programming in topological order. One pass
 * serves every start, and gives the totals either for each end or for each start.
 */
@SuppressWarnings("NullAway.Init") // Each pass sets the graph and the ends.
public final class PathTotals {
  /**
   * With one node in so many reached, ends come in the graph's order, as their keys and properties
   * lie in memory.
   */
  private static final int IN_ORDER_SHARE = 16;

  private static final int LOOK_AHEAD = 256;

  private final PathExplorer explorer;
  private final @Nullable PathSearch listing;
  private final boolean byStart;
  private final @Nullable IntToLongFunction rowsOfEnd;
  private final List<WholeCells> wholes;
  private final Flow flow;
  private final Starts starts = new Starts();
  private final Results results;

  private GraphView view;
  private int target;
  private int position;

  private WantedEnds ends;

  /**
   * Creates one.
   *
   * @param listing lists the same paths; null if the explorer never gives up
   * @param rowsOfEnd how many rows an end stands for, if not always one. Where totals are for each
   *     end, only whether it has any counts
   */
  public PathTotals(
      Budget budget,
      PathExplorer explorer,
      @Nullable PathSearch listing,
      boolean byStart,
      @Nullable IntToLongFunction rowsOfEnd,
      PathTotal... totals) {

    this.explorer = explorer;
    this.listing = listing;
    this.byStart = byStart;
    this.rowsOfEnd = rowsOfEnd;
    this.wholes = Stream.of(totals).map(WholeCells::new).toList();
    this.flow = new Flow(budget, explorer, byStart);
    this.results =
        byStart
            ? new Results(totals.length, starts.nodes, explorer.graph.roots)
            : new Results(totals.length, new Ints(), new Ints());
  }

  /** Begins a pass, with no starts. */
  public void begin(GraphView graph) {
    view = graph;
    starts.clear(graph.nodeIdLimit());
  }

  /**
   * Adds a start that stands for so many rows. All must have the same end, or {@link
   * PathSearch#ANY}.
   */
  public void from(int start, long rows, int end) {
    starts.add(start, rows);
    target = end;
  }

  /** Works out the totals. */
  public void solve() {
    results.size = byStart ? starts.size() : 0;
    position = -1;
    ends = new WantedEnds(explorer, target, rowsOfEnd);
    if (starts.size() > 0
        && explorer.explore(view, starts, target, vertex -> ends.weight(vertex) != 0)) {
      flow();
    } else if (starts.size() > 0) {
      PathListing paths =
          new PathListing(
              Objects.requireNonNull(listing),
              wholes.stream().map(each -> new BoxedCells(each.total)).toList(),
              results);
      Map<Integer, Long> known = new HashMap<>();
      for (int i = 0; i < starts.size(); i++) {

        paths.list(
            view,
            starts.node(i),
            starts.weight(i),
            target,
            end -> known.computeIfAbsent(end, ends::rowsOf),
            byStart);
        if (byStart) {
          results.sets.set(i, paths.setOf(starts.node(i)));
        }
      }
    }
  }

  /** Moves to the next end, or start, that has a path, and says whether there was one. */
  public boolean next() {
    while (++position < results.size) {
      for (int i = 0; position % LOOK_AHEAD == 0 && i < results.cells.length; i++) {
        results.cells[i].expect(
            results.sets, position, Math.min(results.size, position + LOOK_AHEAD));
      }
      if (results.sets.get(position) != Pairs.ABSENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to one of the starts, and says whether it has a path. */
  public boolean select(int start) {
    position = starts.indexOf(start);
    return results.sets.get(position) != Pairs.ABSENT;
  }

  /** The current end or start. */
  public int node() {
    return results.nodes.get(position);
  }

  /** One of its totals, which may be {@link Unbounded}. */
  public @Nullable Object total(int number) {
    return results.cells[number].result(results.sets.get(position));
  }

  private void flow() {
    // The graph may have been explored again.
    ends = new WantedEnds(explorer, target, rowsOfEnd);
    // Only a path that is wanted may fail, but whole numbers are quicker not to ask which are.
    flow.run(wholes, starts, ends, byStart ? ends.useful() : null);
    List<BoxedCells> boxed = new ArrayList<>();
    for (int i = 0; i < wholes.size(); i++) {
      WholeCells whole = wholes.get(i);
      mergeTwins(whole);
      results.cells[i] = whole;
      if (whole.failed) {
        boxed.add(new BoxedCells(whole.total));
        results.cells[i] = boxed.get(boxed.size() - 1);
      }
    }
    if (!boxed.isEmpty()) {
      flow.run(boxed, starts, ends, ends.useful());
      boxed.forEach(this::mergeTwins);
    }
    if (byStart) {
      dropStartsWithoutPaths();
    } else {
      gatherEnds();
    }
  }

  private void dropStartsWithoutPaths() {
    boolean[] leadsOn = ends.useful();
    for (int i = 0; leadsOn != null && i < starts.size(); i++) {
      int root = results.sets.get(i);
      if (root != Pairs.ABSENT && !leadsOn[root]) {
        results.sets.set(i, Pairs.ABSENT);
      }
    }
  }

  private void gatherEnds() {
    PathGraph graph = explorer.graph;
    if (!explorer.hasTwins && graph.size > view.nodeIdLimit() / IN_ORDER_SHARE) {
      int[] vertexAt = graph.endsByNode(view.nodeIdLimit());
      for (int node = 0; node < vertexAt.length; node++) {
        if (vertexAt[node] != Pairs.ABSENT && ends.isEnd(vertexAt[node])) {
          results.add(node, vertexAt[node]);
        }
      }
      return;
    }
    BitSet seen = new BitSet();
    for (int vertex = 0; vertex < graph.size; vertex++) {
      if (ends.isEnd(vertex) && !(explorer.hasTwins && seen.get(explorer.nodes.ofVertex(vertex)))) {
        results.add(graph.node(vertex), vertex);
        if (explorer.hasTwins) {
          seen.set(explorer.nodes.ofVertex(vertex));
        }
      }
    }
  }

  /** Adds the paths that end at a node in further states to those of its first. */
  private void mergeTwins(Cells cells) {
    int[] firsts = new int[explorer.hasTwins && !byStart ? explorer.nodes.size() : 0];
    for (int vertex = 0; firsts.length > 0 && vertex < explorer.graph.size; vertex++) {
      int node = explorer.nodes.ofVertex(vertex);
      if (ends.isEnd(vertex) && firsts[node] == 0) {
        firsts[node] = vertex + 1;
      } else if (ends.isEnd(vertex)) {
        cells.merge(firsts[node] - 1, vertex);
      }
    }
  }
}
