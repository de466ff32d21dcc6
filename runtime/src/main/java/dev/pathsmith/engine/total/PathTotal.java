package dev.pathsmith.engine.total;

import dev.pathsmith.storage.view.Column;
import org.jspecify.annotations.Nullable;

/**
 * One total over paths: an aggregate of a fold along each. A generated subclass has the value that
 * is folded.
 */
public abstract class PathTotal {
  /** The aggregates and the folds. */
  public enum Fold {
    SUM,
    PRODUCT,
    MIN,
    MAX
  }

  /** What a fold runs over. */
  public enum Along {
    /** Nothing, so that a product is 1 and their sum counts the paths. */
    NOTHING,
    EDGES,
    NODES
  }

  final Fold aggregate;
  final Fold fold;
  final Along along;
  final String where;

  /** Creates one. A sum must be of sums or of products. */
  protected PathTotal(Fold aggregate, Fold fold, Along along, String where) {
    this.aggregate = aggregate;
    this.fold = fold;
    this.along = along;
    this.where = where;
  }

  /** The number of paths. */
  public static PathTotal count() {
    return new PathTotal(Fold.SUM, Fold.PRODUCT, Along.NOTHING, "count(*)") {
      @Override
      protected long whole(int element) {
        return 1;
      }

      @Override
      protected Object value(int element) {
        return 1L;
      }
    };
  }

  /** The property that is folded, if the value is nothing more. */
  protected @Nullable Column property() {
    return null;
  }

  /** The value of an edge or a node, or {@link Wholes#NONE}. */
  protected abstract long whole(int element);

  /** The value of an edge or a node. */
  protected abstract @Nullable Object value(int element);
}
