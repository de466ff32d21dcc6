package dev.pathsmith.engine.total;

import dev.pathsmith.engine.count.Counts;
import dev.pathsmith.engine.step.Ints;
import dev.pathsmith.engine.step.Pairs;
import dev.pathsmith.storage.value.Fault;
import dev.pathsmith.storage.view.Adjacency;
import java.util.Arrays;

/** The nodes that paths start from, each with the number of rows that it stands for. */
final class Starts {
  final Ints nodes = new Ints();

  /** Finds a node's place. It stays empty while the nodes ascend, as those of a scan do. */
  private final Pairs places = new Pairs();

  /** The weights of the first starts. The others stand for one row each. */
  private long[] weights = {};

  private int weighed;
  private int size;

  void clear(int nodeLimit) {
    places.reset(nodeLimit, 1);
    size = 0;
    weighed = 0;
  }

  void add(int node, long weight) {
    boolean ascends = places.size() == 0 && (size == 0 || node > nodes.get(size - 1));
    int index = ascends ? size : places().intern(node, 0);
    if (index < size) {
      weigh(index, Counts.plus(weight(index), weight));
      return;
    }
    nodes.set(size++, node);
    if (weight != 1) {
      weigh(index, weight);
    }
  }

  int size() {
    return size;
  }

  int node(int index) {
    return nodes.get(index);
  }

  long weight(int index) {
    return index < weighed ? weights[index] : 1;
  }

  /** How many they and their edges in some rows are together. */
  long workIn(Adjacency rows) {
    long work = size;
    for (int i = 0; i < size; i++) {
      work += rows.degree(nodes.get(i));
    }
    return work;
  }

  int indexOf(int node) {
    return places().indexOf(node, 0);
  }

  private Pairs places() {
    while (places.size() < size) {
      places.add(nodes.get(places.size()), 0);
    }
    return places;
  }

  private void weigh(int index, long weight) {
    if (weight < 0) {
      throw new Fault("the number of matches overflows");
    }
    weights = index < weights.length ? weights : Arrays.copyOf(weights, 2 * index + 1);
    for (; weighed <= index; weighed++) {
      weights[weighed] = 1;
    }
    weights[index] = weight;
  }
}
