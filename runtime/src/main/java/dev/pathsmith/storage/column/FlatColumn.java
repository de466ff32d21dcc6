package dev.pathsmith.storage.column;

import dev.pathsmith.engine.graph.Column;
import dev.pathsmith.engine.value.Values;
import dev.pathsmith.storage.collect.Once;
import dev.pathsmith.storage.collect.ValueGroups;
import dev.pathsmith.storage.collect.ValueTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A column that never changes. It has no value for an id past its end. */
public abstract class FlatColumn extends Column {
  private static final int[] NO_IDS = {};

  private final Once<Index> index = new Once<>();

  FlatColumn() {}

  /** Ids that include every element with a value. */
  abstract IntStream candidates();

  @Override
  public final int[] lookup(Object value) {
    int[] ids = index.get(this, Index::new).find(value);
    return value instanceof Enum<?> ? holding(ids, value) : ids;
  }

  /** The index goes by name, but constants of two enums differ even if their names do not. */
  private int[] holding(int[] ids, Object constant) {
    return Arrays.stream(ids).filter(id -> Values.equal(get(id), constant)).toArray();
  }

  private static final class Index {
    private final ValueTable values;
    private final int[][] holders;

    Index(FlatColumn column) {
      ValueGroups groups = new ValueGroups();
      column.candidates().forEach(id -> groups.add(id, column.get(id)));
      values = groups.values();
      holders = groups.toArrays();
    }

    int[] find(Object value) {
      int group = values.find(value);
      return group < 0 ? NO_IDS : holders[group];
    }
  }
}
