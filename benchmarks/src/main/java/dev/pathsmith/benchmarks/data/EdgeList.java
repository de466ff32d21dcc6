package dev.pathsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A graph before any engine has it: nodes numbered from 0, and edges in no particular order. */
public final class EdgeList {
  private final Object[] keys;
  private final Names labelNames = new Names();
  private final Names airlineNames = new Names();
  private final int[] from;
  private final int[] to;
  private final byte[] labels;
  private short[] airlines = {};
  private int size;

  /** Starts a graph of these nodes, with room for that many edges. */
  public EdgeList(List<?> keys, int capacity) {
    this.keys = keys.toArray();
    from = new int[capacity];
    to = new int[capacity];
    labels = new byte[capacity];
  }

  /** Adds an edge. */
  public void add(int start, String label, int end) {
    from[size] = start;
    to[size] = end;
    labels[size++] = (byte) labelNames.number(label);
  }

  /** Adds a {@code flight}, the one kind of edge with a property. */
  public void addFlight(int start, String airline, int end) {
    if (airlines.length == 0) {
      airlines = new short[from.length];
    }
    airlines[size] = (short) airlineNames.number(airline);
    add(start, "flight", end);
  }

  /** The keys, by node. */
  public List<Object> keys() {
    return Collections.unmodifiableList(Arrays.asList(keys));
  }

  /** The key of a node. */
  public Object key(int node) {
    return keys[node];
  }

  /** The number of nodes. */
  public int nodeCount() {
    return keys.length;
  }

  /** The number of edges. */
  public int edgeCount() {
    return size;
  }

  /** The node that an edge starts at. */
  public int from(int edge) {
    return from[edge];
  }

  /** The node that an edge ends at. */
  public int to(int edge) {
    return to[edge];
  }

  /** The labels that occur, by number. */
  public List<String> labels() {
    return labelNames.view;
  }

  /** The number of an edge's label. */
  public int label(int edge) {
    return labels[edge];
  }

  /** The airlines that occur, by number. */
  public List<String> airlines() {
    return airlineNames.view;
  }

  /** Whether an edge is a flight, and so has an airline. */
  public boolean isFlight(int edge) {
    return airlines.length > 0 && labels().get(labels[edge]).equals("flight");
  }

  /** The number of a flight's airline. */
  public int airline(int edge) {
    return airlines[edge];
  }

  /** Numbers strings in the order that they are first seen. */
  private static final class Names {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    final List<String> view = Collections.unmodifiableList(names);

    int number(String name) {
      return numbers.computeIfAbsent(
          name,
          added -> {
            names.add(added);
            return names.size() - 1;
          });
    }
  }
}
