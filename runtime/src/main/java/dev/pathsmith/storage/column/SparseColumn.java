package dev.pathsmith.storage.column;

import dev.pathsmith.storage.collect.IdTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A property that few elements have: a hash table in front of a column of just those. */
final class SparseColumn extends FlatColumn {
  private final int[] ids;
  private final IdTable positions;
  private final FlatColumn values;

  SparseColumn(int[] ids, FlatColumn values) {
    this.ids = ids;
    this.positions = new IdTable(ids);
    this.values = values;
  }

  @Override
  public @Nullable Object get(int id) {
    int position = positions.position(id);
    return position < 0 ? null : values.get(position);
  }

  @Override
  public boolean isLong(int id) {
    int position = positions.position(id);
    return position >= 0 && values.isLong(position);
  }

  @Override
  public long longAt(int id) {
    return values.longAt(positions.position(id));
  }

  @Override
  IntStream candidates() {
    return Arrays.stream(ids);
  }
}
