package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import dev.pathsmith.GraphStore;
import dev.pathsmith.MemoryGraph;

class StoreSnapshotTest extends GraphContract {
  /** A snapshot with holes and changes behind it, of a store that has moved on since. */
  @Override
  protected Graph copyOf(Graph sample) {
    GraphStore store = GraphStore.of(MemoryGraph.builder().edge("gone", "flight", "lost").build());
    store.update(
        batch -> sample.nodes().forEach(n -> batch.node(n.key(), n.labels(), n.properties())));
    sample
        .edges()
        .forEach(
            e ->
                store.update(
                    batch -> batch.edge(e.from().key(), e.label(), e.to().key(), e.properties())));
    store.update(batch -> batch.deleteNode("gone").deleteNode("lost"));
    Graph snapshot = store.snapshot();
    store.update(batch -> batch.edge("Tor", "flight", "later"));
    return snapshot;
  }
}
