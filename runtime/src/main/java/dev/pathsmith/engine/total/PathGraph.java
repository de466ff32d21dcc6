package dev.pathsmith.engine.total;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.path.PathSearch;
import dev.pathsmith.engine.step.Digraph;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Moves;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.engine.step.Steps;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and states that some starts reach, and the moves between them. The steps are
 * deterministic, so each way through it is one path of the graph.
 */
final class PathGraph extends Digraph {
  /** The edge of each arc. */
  int[] edges = new int[16];

  /** For each start, its vertex, or {@link Pairs#ABSENT} if no path begins there. */
  final Ints roots = new Ints();

  private final Budget budget;
  private final Pairs vertices = new Pairs();

  private final Moves moves = new Moves();
  private final Ints depths = new Ints();
  private final Pairs nearest = new Pairs();
  private BitSet ends = new BitSet();
  private int[] nodes = new int[16];

  /** The index whose arrays it has, and so must not write. */
  private @Nullable RankedRows borrowed;

  /** Which moves of a shortest walk are kept. */
  interface Guide {
    boolean mayTake(int from, int node, int state, int depth);
  }

  PathGraph(Budget budget) {
    this.budget = budget;
  }

  int node(int vertex) {
    return nodes[vertex];
  }

  /** Empties it for so many vertices, at all of which paths end but for some first ones. */
  void reserve(int count, int firstEnd) {
    if (borrowed != null) {
      firstArc = new int[16];
      heads = new int[16];
      edges = new int[16];
      nodes = new int[16];
      borrowed = null;
    }
    clear();
    ends.clear();
    ends.set(firstEnd, count);
  }

  /** Becomes the whole of an index, in place. Paths end at the ranks that have a bit. */
  void borrow(RankedRows index, long[] endRanks) {
    ends = BitSet.valueOf(endRanks);
    firstArc = index.firstArc;
    heads = index.heads;
    edges = index.edges;
    nodes = index.nodeAt;
    size = nodes.length;
    arcCount = heads.length;
    borrowed = index;
  }

  /**
   * For each node the one vertex at which paths end there. If there is none, it has another vertex
   * or {@link Pairs#ABSENT}.
   */
  int[] endsByNode(int nodeLimit) {
    if (borrowed != null) {
      return borrowed.rankOf;
    }
    int[] vertexAt = new int[nodeLimit];
    Arrays.fill(vertexAt, Pairs.ABSENT);
    for (int vertex = ends.nextSetBit(0); vertex >= 0; vertex = ends.nextSetBit(vertex + 1)) {
      vertexAt[nodes[vertex]] = vertex;
    }
    return vertexAt;
  }

  /** Adds arcs for the caller to fill in, and gives the first. */
  int addArcs(int count) {
    if (count > heads.length - arcCount) {
      heads =
          Arrays.copyOf(
              heads,
              Math.max(arcCount + count, dev.pathsmith.storage.collect.Ints.grown(arcCount)));
    }
    edges = edges.length < heads.length ? Arrays.copyOf(edges, heads.length) : edges;
    arcCount += count;
    return arcCount - count;
  }

  /** Says which node the vertex being filled is at, and goes on to the next. */
  void endVertex(int node) {
    nodes = size < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * size);
    nodes[size] = node;
    endVertex();
  }

  /** At how many vertices paths end. */
  int endCount() {
    return ends.cardinality();
  }

  /** Whether paths end at a vertex. */
  boolean isEnd(int vertex) {
    return ends.get(vertex);
  }

  /** Takes every move, and says whether it stayed within so many vertices. */
  boolean exploreAll(int nodeLimit, Steps steps, Starts starts, int most) {
    plant(nodeLimit, steps, starts);
    while (size < vertices.size() && vertices.size() <= most) {
      if (steps.accepts(vertices.tag(size))) {
        ends.set(size);
      }
      expand(steps);
      for (int i = 0; i < moves.size(); i++) {
        addMove(vertices.intern(moves.node(i), moves.state(i)), i);
      }
      endVertex(vertices.id(size));
    }
    return size == vertices.size();
  }

  /**
   * The same for the moves of the shortest walks from one start, to one end or to {@link
   * PathSearch#ANY}. Its vertices are then in order.
   */
  boolean exploreShortest(
      int nodeLimit, Steps steps, Starts start, int target, Guide guide, int most) {
    plant(nodeLimit, steps, start);
    nearest.reset(nodeLimit, 1);
    Ints nearestDepths = new Ints();
    depths.set(0, 0);
    while (size < vertices.size() && vertices.size() <= most) {
      int depth = depths.get(size);
      if (steps.accepts(vertices.tag(size))
          && (target == PathSearch.ANY || target == vertices.id(size))) {
        if (nearest.add(vertices.id(size), 0)) {
          nearestDepths.set(nearest.size() - 1, depth);
        }
        ends.set(size, nearestDepths.get(nearest.indexOf(vertices.id(size), 0)) == depth);
      }
      moves.clear();
      if (target == PathSearch.ANY || nearest.size() == 0) {
        expand(steps);
      }
      for (int i = 0; i < moves.size(); i++) {
        if (guide.mayTake(vertices.id(size), moves.node(i), moves.state(i), depth + 1)) {
          int known = vertices.size();
          int head = vertices.intern(moves.node(i), moves.state(i));
          if (head == known) {
            depths.set(head, depth + 1);
          }
          if (depths.get(head) == depth + 1) {
            addMove(head, i);
          }
        }
      }
      endVertex(vertices.id(size));
    }
    return size == vertices.size();
  }

  private void plant(int nodeLimit, Steps steps, Starts starts) {
    reserve(0, 0);
    vertices.reset(nodeLimit, steps.stateCount());
    for (int i = 0; i < starts.size(); i++) {
      int state = steps.start(starts.node(i));
      roots.set(i, state == Steps.DEAD ? Pairs.ABSENT : vertices.intern(starts.node(i), state));
    }
  }

  private void expand(Steps steps) {
    moves.clear();
    steps.expand(vertices.id(size), vertices.tag(size), moves);
    budget.spend(1 + moves.size());
  }

  private void addMove(int head, int move) {
    int arc = addArcs(1);
    heads[arc] = head;
    edges[arc] = moves.edge(move);
  }
}
