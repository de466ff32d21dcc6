package dev.pathsmith.processor.plan.join;

import java.util.EnumSet;
import java.util.Set;

/**
 * How many orders a pattern is given. One that passes the budget at a breadth is planned again at
 * the next.
 */
enum Breadth {
  EVERY_ORDER(Integer.MAX_VALUE, Anchor.LABEL, 140),
  EVERY_WAY_TO_THE_ROWS(Integer.MAX_VALUE, Anchor.TEST, 560),
  EVERY_START(Integer.MAX_VALUE, Anchor.TEST, 560),
  FEW_ORDERS(3, Anchor.TEST, 560),
  TWO_ORDERS(2, Anchor.VALUE, 560),
  ONE_START(1, Anchor.VALUE, 560),
  /** It has no budget, and so no choice at all. */
  ONE_ORDER(1, Anchor.BOUND, Integer.MAX_VALUE);

  /**
   * A pattern with more links has too many orders at any other breadth, and too many branches to
   * compare.
   */
  static final int MOST_LINKS = 16;

  /** The most ways that a subplan has. */
  final int ways;

  /** The weakest reason for which a branch is reduced from its own end. */
  final Anchor weakest;

  /** The most operators that the orders may have together. */
  final int operators;

  /**
   * Those worth trying for a pattern, in order; {@code isGrouped} says whether its matches are
   * counted by group.
   */
  static Set<Breadth> toTry(long links, boolean isGrouped) {
    Set<Breadth> all = links > MOST_LINKS ? EnumSet.of(ONE_ORDER) : EnumSet.allOf(Breadth.class);
    if (!isGrouped) {
      all.remove(EVERY_WAY_TO_THE_ROWS);
    }
    return all;
  }

  /**
   * The weakest reason for which the whole pattern is reduced to the one node that its rows need.
   */
  Anchor weakestForRows() {
    return this == EVERY_WAY_TO_THE_ROWS ? Anchor.LABEL : weakest;
  }

  Breadth(int ways, Anchor weakest, int operators) {
    this.operators = operators;
    this.ways = ways;
    this.weakest = weakest;
  }
}
