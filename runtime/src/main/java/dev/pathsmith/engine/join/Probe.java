package dev.pathsmith.engine.join;

import dev.pathsmith.Graph;
import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.reach.NodeSet;
import dev.pathsmith.storage.view.Adjacency;
import dev.pathsmith.storage.view.FlatPart;
import dev.pathsmith.storage.view.GraphView;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a hop leads from one node to others. It searches the node's sorted row, until the
 * node has stayed the same for so long that marking its neighbours would have been cheaper. From
 * then on it also uses the adjacency's {@link BitRows}.
 */
public final class Probe {
  /** About how many neighbours can be marked in the time of one binary search. */
  private static final int SEARCH_COST = 8;

  /** About how many words of two bitsets can be compared in the time of testing one node. */
  private static final int WORDS_PER_TEST = 2;

  /** At least the length of the current node's row. */
  int degree;

  private final Adjacency rows;
  private final int nodeLimit;
  private final NodeSet marks;

  /**
   * The rows of the nodes below a limit, which are read without a call, as every query shares this
   * code.
   */
  private final int[] offsets;

  private final int[] neighbours;
  private final int flatLimit;

  private BitRows bitRows = BitRows.EMPTY;
  private boolean hasAskedForBits;
  private int bitsStart = BitRows.NONE;
  private int node = Graph.NONE;
  private boolean marked;
  private long charged;
  private @Nullable Overlap overlap;

  /** Whether two rows share a node. */
  private enum Overlap {
    NONE,
    POSSIBLE
  }

  /** Creates one over the {@link GraphView#neighbours} of a hop. */
  public Probe(Budget budget, GraphView graph, Adjacency rows) {
    FlatPart flat = rows.flatPart();
    this.rows = rows;
    this.nodeLimit = graph.nodeIdLimit();
    this.marks = new NodeSet(budget, false);
    this.offsets = flat.offsets;
    this.neighbours = flat.neighbours;
    this.flatLimit = flat.changed == null ? flat.offsets.length - 1 : 0;
  }

  /**
   * Whether the hop leads from one node, which is best the one that changes less often, to another.
   */
  public boolean joins(int from, int to) {
    aim(from);
    charge(1);
    return leadsTo(to);
  }

  void aim(int from) {
    if (node != from) {
      node = from;
      degree = from < flatLimit ? offsets[from + 1] - offsets[from] : rows.degreeBound(from);
      bitsStart = bitRows.start(from);
      marked = bitsStart != BitRows.NONE;
      charged = 0;
    }
  }

  int node() {
    return node;
  }

  /** Whether it is known that no node is in two rows. */
  boolean hasDisjointRows() {
    if (overlap == null) {
      overlap =
          Objects.requireNonNullElse(
              rows.kept(Overlap.class, Overlap.class, this::overlapOf), Overlap.POSSIBLE);
    }
    return overlap == Overlap.NONE;
  }

  private Overlap overlapOf(Adjacency flat) {
    BitSet seen = new BitSet();
    for (int owner = 0; owner < nodeLimit; owner++) {
      Arrays.stream(flat.neighbours(owner), flat.begin(owner), flat.end(owner)).forEach(seen::set);
    }
    return seen.cardinality() == flat.edgeCount() ? Overlap.NONE : Overlap.POSSIBLE;
  }

  int[] row() {
    return node < flatLimit ? neighbours : rows.neighbours(node);
  }

  int begin() {
    return node < flatLimit ? offsets[node] : rows.begin(node);
  }

  int end() {
    return node < flatLimit ? offsets[node + 1] : rows.end(node);
  }

  /**
   * Whether the current row and another's are long enough for their bitsets to be compared whole.
   */
  boolean isComparedByBits(Probe other) {
    return bitsStart != BitRows.NONE
        && other.bitsStart != BitRows.NONE
        && Math.min(bitRows.width, other.bitRows.width)
            <= WORDS_PER_TEST * Math.min(degree, other.degree);
  }

  int countCommon(Probe other) {
    return bitRows.countCommon(bitsStart, other.bitRows, other.bitsStart);
  }

  int listCommon(Probe other, int[] listed) {
    return bitRows.listCommon(bitsStart, other.bitRows, other.bitsStart, listed);
  }

  /** Makes it use bitsets from its next node on, if another does. */
  void useBitsLike(Probe other) {
    if (other.hasAskedForBits) {
      askForBits();
    }
  }

  /** What it costs to test one node. */
  int cost() {
    return marked ? 1 : SEARCH_COST;
  }

  /**
   * Notes so many searches that marks would have spared, and marks once earlier ones have paid for
   * that.
   */
  void charge(long searches) {
    if (!marked) {
      if (degree > 2 && charged * SEARCH_COST >= degree + 2 * SEARCH_COST) {
        mark();
      }
      charged += searches;
    }
  }

  /**
   * Marks if that is cheaper than the searches that are about to come, even if it serves only
   * those.
   */
  void markIfCheaper(long searches) {
    if (!marked && searches * SEARCH_COST >= 2L * degree + 4 * SEARCH_COST) {
      mark();
    }
  }

  /**
   * Copies those nodes of a slice that the hop leads to, and gives their number. The arrays may be
   * one.
   */
  int keep(int[] nodes, int begin, int end, int[] kept) {
    if (bitsStart != BitRows.NONE) {
      return bitRows.keep(bitsStart, nodes, begin, end, kept);
    }
    if (marked) {
      return marks.keepAmong(nodes, begin, end, kept);
    }
    int count = 0;
    for (int i = begin; i < end; i++) {
      int candidate = nodes[i];
      kept[count] = candidate;
      count += leadsTo(candidate) ? 1 : 0;
    }
    return count;
  }

  private boolean leadsTo(int other) {
    if (marked) {
      return bitsStart != BitRows.NONE ? bitRows.bit(bitsStart, other) != 0 : marks.has(other);
    }
    if (node >= flatLimit || degree == 0) {
      return degree > 0 && rows.holds(node, other);
    }
    // The halves are chosen without a branch, which could not be predicted.
    int at = offsets[node];
    for (int length = degree; length > 1; ) {
      int half = length >>> 1;
      at += half & ~((other - neighbours[at + half]) >> 31);
      length -= half;
    }
    return neighbours[at] == other;
  }

  private void mark() {
    askForBits();
    marks.reset(nodeLimit);
    marks.addAll(row(), begin(), end());
    marked = true;
  }

  private void askForBits() {
    if (!hasAskedForBits) {
      hasAskedForBits = true;
      bitRows = BitRows.of(rows);
    }
  }
}
