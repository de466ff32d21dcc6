package dev.pathsmith.engine.closure;

import dev.pathsmith.engine.join.Scan;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.limit.Shares;
import dev.pathsmith.engine.limit.Workers;
import dev.pathsmith.engine.reach.EndLabels;
import dev.pathsmith.engine.reach.Reach;
import dev.pathsmith.engine.step.Steps;
import dev.pathsmith.storage.collect.IntList;
import dev.pathsmith.storage.view.GraphView;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the ends of many starts. It searches from each in turn while the searches are small; once
 * they prove large they must overlap, and the rest are counted on a {@link Condensation}.
 */
public final class PairCounter {
  private static final int LARGE_SEARCH = 64;
  private static final int STARTS_PER_SHARE = 512;

  private final Budget budget;
  private final Reach search;
  private final Steps steps;

  /** Creates one; the search and the steps are of one automaton. */
  public PairCounter(Budget budget, Reach search, Steps steps) {
    this.budget = budget;
    this.search = search;
    this.steps = steps;
  }

  /** The number of pairs of one of these starts and an end of its own. */
  public long count(GraphView graph, Scan scan) {
    return count(graph, scan.remaining());
  }

  /** The same for the ends that have some labels. */
  public long count(GraphView graph, Scan scan, EndLabels labels) {
    int[] starts = scan.remaining();
    IntList untested = new IntList();
    long total = 0;
    // In ever larger rounds, as the tests of one may pay for the proof that spares the next.
    for (int done = 0, end; done < starts.length; done = end) {
      end = endOfRound(done, starts.length);
      IntList tested = new IntList();
      for (int i = done; i < end; i++) {
        (labels.areImpliedFrom(starts[i]) ? untested : tested).add(starts[i]);
      }
      int[] nodes = tested.toArray();
      long found =
          shared(0, nodes.length, (own, from, to) -> own.countEnds(graph, nodes, from, to, labels));
      labels.areImplied((int) Math.min(found, Integer.MAX_VALUE / 2));
      total += found;
    }
    return total + count(graph, untested.toArray());
  }

  private long count(GraphView graph, int[] starts) {
    long total = 0;
    for (int done = 0; done < starts.length; ) {
      if (search.countsFromIndex(graph)) {
        return total + search.countEnds(graph, starts, done, starts.length);
      }
      if (total > (long) LARGE_SEARCH * done && total > 2L * graph.nodeCount()) {
        Condensation rest =
            new Condensation(budget, graph, steps, Arrays.copyOfRange(starts, done, starts.length));
        search.payForIndex(graph, rest.work());
        return total + new ReachBitsets(budget, rest).total();
      }
      int end = endOfRound(done, starts.length);
      total += shared(done, end, (own, from, to) -> own.countEnds(graph, starts, from, to));
      done = end;
    }
    return total;
  }

  private static int endOfRound(int done, int starts) {
    return (int) Math.min(starts, 2L * done + 2);
  }

  /** Counts for some of the starts, with one thread's own search. */
  private interface Share {
    long count(Reach own, int from, int to);
  }

  private long shared(int begin, int end, Share share) {
    Workers workers = budget.workers();
    List<Reach> searches = workers == null ? List.of(search) : search.withTwins(workers);
    return Shares.sum(
        workers,
        begin,
        end,
        STARTS_PER_SHARE,
        (thread, from, to) -> share.count(searches.get(thread), from, to));
  }
}
