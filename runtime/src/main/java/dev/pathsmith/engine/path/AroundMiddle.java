package dev.pathsmith.engine.path;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Steps;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The best path without repeats for a tractable expression, in polynomial time: it lists each
 * prefix and each suffix, and searches the middle plainly, without their nodes or edges. A loop in
 * the middle could be cut out, so the best of these has none.
 */
final class AroundMiddle {
  private final Steps forward;
  private final @Nullable Weights weights;
  private final Fence fence;
  private final Hardness hardness;
  private final Walker prefix;
  private final Walker suffix;
  private final Tree middle;
  private @Nullable Route best;

  AroundMiddle(
      Budget budget,
      Steps forward,
      Steps backward,
      @Nullable Weights weights,
      Fence fence,
      Hardness hardness) {
    this.forward = forward;
    this.weights = weights;
    this.fence = fence;
    this.hardness = hardness;
    this.prefix = new Walker(budget, forward, fence);
    this.suffix = new Walker(budget, backward, fence);
    this.middle = new Tree(budget, forward, weights, fence);
  }

  @Nullable Route best(Leg leg) {
    best = null;
    // At least one step, so that only the prefix has to know which edges may come first.
    int prefixLength = Math.max(1, hardness.prefix);
    prefix.start(leg.start(), leg.state());
    boolean extend;
    do {
      Route head = prefix.route(weights);
      boolean allowed =
          head.length() == 0 ? leg.mayBeEmpty() : !leg.notFirst().contains(head.edges[0]);
      if (allowed && prefix.node() == leg.end() && forward.accepts(prefix.state())) {
        consider(head);
      }
      extend = head.length() == 0 || (allowed && head.length() < prefixLength);
      if (allowed && head.length() == prefixLength && prefix.node() != fence.gate()) {
        trySuffixes(leg, head);
      }
    } while (prefix.next(extend));
    return best;
  }

  private void trySuffixes(Leg leg, Route head) {
    int gate = fence.gate();
    int mark = fence.mark();
    fence.blockNode(leg.end());
    for (int state : forward.acceptingStates()) {
      suffix.start(leg.end(), state);
      do {
        boolean joined = suffix.node() == prefix.node();
        if (joined && suffix.state() == prefix.state()) {
          consider(head.then(head.length(), suffix.route(weights).reversed()));
        } else if (suffix.depth() == hardness.suffix && !(joined && fence.mode().isOnNodes())) {
          tryMiddle(leg, head);
        }
        fence.setGate(prefix.node());
      } while (suffix.next(suffix.depth() < hardness.suffix));
    }
    fence.restore(mark);
    fence.setGate(gate);
  }

  private void tryMiddle(Leg leg, Route head) {
    fence.setGate(suffix.node());
    middle.plant(leg.nodeLimit(), prefix.node(), prefix.state(), Set.of());
    for (int entry = middle.next(); entry != Branches.NONE; entry = middle.next()) {
      if (middle.entries.node(entry) == suffix.node()
          && middle.entries.state(entry) == suffix.state()) {
        Route most = head.then(head.length(), middle.route(entry));
        consider(most.then(most.length(), suffix.route(weights).reversed()));
        return;
      }
    }
  }

  private void consider(Route route) {
    if (best == null || route.compareTo(best) < 0) {
      best = route;
    }
  }
}
