package dev.pathsmith.engine.join;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.GraphView;
import java.util.Arrays;

/**
 * The nodes that each of several hops reaches from its own bound node. It walks the row that costs
 * least and probes the others, so a hub costs only its logarithm.
 */
public final class Intersection {
  /** A search that may stop early looks at so many nodes at a time. */
  private static final int SLICE = 64;

  private final Budget budget;
  private final Probe[] probes;
  private final Probe first;
  private final Probe second;
  private final boolean areOfOneHop;
  private int[] nodes = new int[SLICE];

  /** Whether the nodes have been counted by bitsets, and not yet listed. */
  private boolean unlisted;

  /** Whether its nodes have ever been read after that, so that counting first is a waste. */
  private boolean hasListed;

  /** Creates one over the {@link GraphView#neighbours} of each hop. */
  public Intersection(Budget budget, GraphView graph, Adjacency... hops) {
    this.budget = budget;
    this.probes = new Probe[hops.length];
    Arrays.setAll(probes, i -> new Probe(budget, graph, hops[i]));
    this.first = probes[0];
    this.second = probes[1];
    this.areOfOneHop = hops[0] == hops[1];
  }

  /** Sets the node that one of the hops leaves from. */
  public Intersection of(int hop, int node) {
    (hop == 0 ? first : hop == 1 ? second : probes[hop]).aim(node);
    return this;
  }

  /** Finds the nodes, once every hop is set, and gives their number. */
  public int find() {
    return count(Long.MAX_VALUE);
  }

  /** The node at an index, after {@link #find}. */
  public int node(int index) {
    if (unlisted) {
      hasListed = true;
      unlisted = false;
      listByBits();
    }
    return nodes[index];
  }

  /** How many nodes there are, once every hop is set. It may stop counting at {@code enough}. */
  public int count(long enough) {
    if (first.degree == 0 || second.degree == 0 || (areOfOneHop && areApart())) {
      return 0;
    }
    boolean byBits = probes.length == 2 && first.isComparedByBits(second);
    unlisted = byBits && !hasListed;
    if (byBits) {
      budget.spend(Math.min(first.degree, second.degree));
      return unlisted ? first.countCommon(second) : listByBits();
    }
    return search(enough);
  }

  /** Two nodes have no child in common where each child has one parent. */
  private boolean areApart() {
    return first.node() != second.node() && first.hasDisjointRows();
  }

  private int listByBits() {
    makeRoom(Math.min(first.degree, second.degree) + 2);
    return first.listCommon(second, nodes);
  }

  private void makeRoom(int length) {
    if (length > nodes.length) {
      nodes = new int[Math.max(length, 2 * nodes.length)];
    }
  }

  private int search(long enough) {
    Probe lead = probes.length == 2 ? leadOfTwo() : lead();
    int[] row = lead.row();
    int end = lead.end();
    int count = 0;
    for (int at = lead.begin(); at < end && count < enough; ) {
      int to = enough == Long.MAX_VALUE ? end : Math.min(end, at + SLICE);
      count += keep(lead, row, at, to);
      at = to;
    }
    return count;
  }

  private int keep(Probe lead, int[] row, int begin, int end) {
    budget.spend(end - begin);
    makeRoom(end - begin);
    Probe other = lead == first ? second : first;
    int count = other.keep(row, begin, end, nodes);
    for (int i = 1; i < probes.length && probes.length > 2; i++) {
      count =
          probes[i] == lead || probes[i] == other ? count : probes[i].keep(nodes, 0, count, nodes);
    }
    return count;
  }

  /** As {@link #lead}, without loops: most intersections are of two short rows. */
  private Probe leadOfTwo() {
    Probe lead =
        (long) first.degree * second.cost() <= (long) second.degree * first.cost() ? first : second;
    int searches = lead.degree;
    first.useBitsLike(second);
    second.useBitsLike(first);
    first.charge(searches);
    second.charge(searches);
    (lead == first ? second : first).markIfCheaper(searches);
    return lead;
  }

  private Probe lead() {
    int costs = 0;
    for (Probe probe : probes) {
      costs += probe.cost();
    }
    Probe best = probes[0];
    long least = Long.MAX_VALUE;
    for (Probe probe : probes) {
      long work = (long) probe.degree * (costs - probe.cost());
      if (work < least) {
        least = work;
        best = probe;
      }
    }
    for (Probe probe : probes) {
      probe.charge(best.degree);
    }
    return best;
  }
}
