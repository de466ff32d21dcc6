package dev.pathsmith.benchmarks.engine.arrays;

import dev.pathsmith.benchmarks.data.KeyTable;
import java.util.Arrays;
import java.util.List;

/** A reusable set of nodes that is also the queue of a search. Clearing it takes one step. */
final class NodeSet {
  private final int[] stamps;
  private final int[] members;
  private int stamp = 1;
  private int size;

  NodeSet(int nodes) {
    stamps = new int[nodes];
    members = new int[nodes];
  }

  NodeSet clear() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
    size = 0;
    return this;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  boolean contains(int node) {
    return stamps[node] == stamp;
  }

  NodeSet add(int node) {
    if (stamps[node] != stamp) {
      stamps[node] = stamp;
      members[size++] = node;
    }
    return this;
  }

  /** Adds the neighbours of a node. */
  NodeSet step(Csr edges, int node) {
    // Locals, since the JIT cannot keep a field in a register across the stores to the arrays.
    int[] targets = edges.targets;
    int[] seen = stamps;
    int[] queue = members;
    int now = stamp;
    int tail = size;
    for (int at = edges.starts[node], end = edges.starts[node + 1]; at < end; at++) {
      int next = targets[at];
      if (seen[next] != now) {
        seen[next] = now;
        queue[tail++] = next;
      }
    }
    size = tail;
    return this;
  }

  /** Adds the neighbours of another set's members, from its member {@code first} on. */
  NodeSet step(Csr edges, NodeSet sources, int first) {
    for (int i = first; i < sources.size; i++) {
      step(edges, sources.members[i]);
    }
    return this;
  }

  /** Adds the neighbours of a node on one airline. */
  void fly(Csr flights, int airline, int node) {
    int[] airlines = flights.airlines;
    for (int at = flights.starts[node], end = flights.starts[node + 1]; at < end; at++) {
      if (airlines[at] == airline) {
        add(flights.targets[at]);
      }
    }
  }

  /** Adds everything that the members lead to. */
  NodeSet close(Csr edges) {
    return step(edges, this, 0);
  }

  /** Adds everything that the members lead to, by either kind of edge. */
  NodeSet close(Csr edges, Csr others) {
    for (int i = 0; i < size; i++) {
      step(edges, members[i]).step(others, members[i]);
    }
    return this;
  }

  List<Object> keys(KeyTable table) {
    Object[] keys = new Object[size];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = table.key(members[i]);
    }
    return Arrays.asList(keys);
  }
}
