package dev.pathsmith.storage.overlay;

import dev.pathsmith.storage.persistent.Edit;
import dev.pathsmith.storage.persistent.Trie;

/** How a set of longs differs from the base's. Only members leave, and only others join. */
record SetDelta(Trie<Boolean> added, Trie<Boolean> removed, int growth) {
  static final SetDelta NONE = new SetDelta(Trie.empty(), Trie.empty(), 0);

  SetDelta with(long member, boolean present, Edit edit) {
    if (present) {
      return removed.get(member) != null
          ? new SetDelta(added, removed.without(member, edit), growth + 1)
          : new SetDelta(added.with(member, true, edit), removed, growth + 1);
    }
    return added.get(member) != null
        ? new SetDelta(added.without(member, edit), removed, growth - 1)
        : new SetDelta(added, removed.with(member, true, edit), growth - 1);
  }

  boolean isEmpty() {
    return added.isEmpty() && removed.isEmpty();
  }
}
