package dev.pathsmith.engine.between;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.GraphView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An automaton that tests no edge, as a {@link Lane} for each transition in each direction, with a
 * set of nodes for each state on either side.
 *
 * <p>A path that is still unfound leaves the forward side by a waiting lane, and enters the
 * backward side by one. So a lane is live only while one of the other side waits that may lie on a
 * path with it. A check of permissions therefore neither descends the folders nor lists a group's
 * members.
 */
public final class Lanes {
  private final NodeSet[] front;
  private final NodeSet[] back;
  private final int first;
  private final long accepting;
  private final Consumer<Lanes> describe;
  private final List<Lane> described = new ArrayList<>();
  private @Nullable GraphView graph;
  private int nodeLimit;

  /** A bit for each lane that had nodes waiting when {@link #live} was last asked. */
  long waiting;

  /** The first lanes from the start and from the end, if there are such. */
  @Nullable Lane fromStart;

  @Nullable Lane fromEnd;

  /** The search to try first, if the automaton suits one. */
  @Nullable SmallMeeting small;

  /**
   * Loops come first: they are mostly short climbs, and finishing one drops the most other lanes.
   */
  Lane[] all = {};

  /**
   * Creates one, for at most 32 transitions and 64 states.
   *
   * @param accepting a bit for each state that a path may end in
   * @param describe calls {@link #step} for each transition, once for each graph
   */
  public Lanes(Budget budget, int states, int first, long accepting, Consumer<Lanes> describe) {
    this.front = new NodeSet[states];
    this.back = new NodeSet[states];
    Arrays.setAll(front, state -> new NodeSet(budget, false));
    Arrays.setAll(back, state -> new NodeSet(budget, false));
    this.first = first;
    this.accepting = accepting;
    this.describe = describe;
  }

  /** Describes a transition by its rows, and by the same edges turned round. */
  public Lanes step(int from, Adjacency forward, Adjacency backward, int to) {
    return step(from, forward, backward, to, null);
  }

  /** Describes one that leads only to the nodes that pass a test. */
  public Lanes step(
      int from, Adjacency forward, Adjacency backward, int to, @Nullable IntPredicate test) {
    add(new Lane(true, from, forward, to, test, front, back, nodeLimit));
    add(new Lane(false, to, backward, from, test, back, front, nodeLimit));
    return this;
  }

  /** Starts a search, and says whether the empty path joins the two. */
  boolean begin(int start, int end) {

    for (int state = 0; state < front.length; state++) {
      front[state].reset(nodeLimit);
      back[state].reset(nodeLimit);
      if ((accepting >>> state & 1) != 0) {
        back[state].add(end);
      }
    }
    front[first].add(start);
    for (Lane lane : all) {
      lane.rewind();
    }
    return start == end && (accepting >>> first & 1) != 0;
  }

  /** A bit for each live lane. */
  long live() {
    long pending = 0;
    for (int i = 0; i < all.length; i++) {
      pending |= all[i].isPending() ? 1L << i : 0;
    }
    waiting = pending;
    long live = 0;
    for (long rest = pending; rest != 0; rest &= rest - 1) {
      live |= all[Long.numberOfTrailingZeros(rest)].partners;
    }
    return live & pending;
  }

  private void add(Lane lane) {
    described.add(lane.earlier == lane.later ? 0 : described.size(), lane);
  }

  /** Makes the lanes those of a graph. */
  void use(GraphView current) {
    if (current != graph) {
      lay(current);
    }
  }

  private void lay(GraphView current) {
    nodeLimit = current.nodeIdLimit();
    described.clear();
    describe.accept(this);
    all = described.toArray(new Lane[0]);
    long[] leadsTo = new long[front.length];
    Arrays.setAll(leadsTo, state -> 1L << state);
    for (int round = 0; round < leadsTo.length; round++) {
      for (Lane lane : all) {
        leadsTo[lane.earlier] |= leadsTo[lane.later];
      }
    }
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all.length; j++) {
        Lane ahead = all[i];
        Lane behind = all[j];
        boolean same = ahead.earlier == behind.earlier && ahead.later == behind.later;
        if (ahead.forward
            && !behind.forward
            && (same || (leadsTo[ahead.later] >>> behind.earlier & 1) != 0)) {
          ahead.partners |= 1L << j;
          behind.partners |= 1L << i;
          if ((leadsTo[ahead.later] >>> behind.earlier & 1) != 0) {
            ahead.beyond |= 1L << j;
            behind.beyond |= 1L << i;
          }
        }
      }
    }
    fromStart =
        described.stream()
            .filter(lane -> lane.forward && lane.earlier == first)
            .findFirst()
            .orElse(null);
    fromEnd =
        described.stream()
            .filter(lane -> !lane.forward && (accepting >>> lane.later & 1) != 0)
            .findFirst()
            .orElse(null);
    small = SmallMeeting.of(described, front.length, first, accepting);

    graph = current;
  }
}
