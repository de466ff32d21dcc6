package dev.pathsmith.engine.path;

import dev.pathsmith.engine.limit.Budget;
import dev.pathsmith.engine.step.Steps;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The best path without repeats between two nodes, by listing them. It suits small, dense parts.
 */
final class Backtracking {
  private final Steps steps;
  private final @Nullable Weights weights;
  private final Fence fence;
  private final Walker walker;
  private @Nullable Route best;

  Backtracking(Budget budget, Steps steps, @Nullable Weights weights, Fence fence) {
    this.steps = steps;
    this.weights = weights;
    this.fence = fence;
    this.walker = new Walker(budget, steps, fence);
  }

  /**
   * Lists up to {@code allowance} paths, and says whether that settled the matter.
   *
   * @param goodEnough says of a path found that there is no need to look for a better one
   */
  boolean settles(Leg leg, long allowance, Predicate<Route> goodEnough) {
    int mark = fence.mark();
    best = null;
    walker.start(leg.start(), leg.state());
    boolean extend = true;
    // The empty path has no repeat, so it has been ruled out before.
    for (long listed = 0; walker.next(extend); listed++) {
      extend = walker.depth() > 1 || !leg.notFirst().contains(walker.route(null).edges[0]);
      extend &= best == null || weights != null || walker.depth() < best.length();
      if (extend && walker.node() == leg.end() && steps.accepts(walker.state())) {
        Route route = walker.route(weights);
        best = best == null || route.compareTo(best) < 0 ? route : best;
      }
      boolean enough = best != null && goodEnough.test(best);
      if (enough || listed > allowance) {
        fence.restore(mark);
        return enough;
      }
    }
    return true;
  }

  /** The best path of the search that settled; null if there is none. */
  @Nullable Route best() {
    return best;
  }
}
