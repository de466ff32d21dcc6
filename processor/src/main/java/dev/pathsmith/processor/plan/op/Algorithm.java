package dev.pathsmith.processor.plan.op;

/** The searches that a link can run as. */
public enum Algorithm {
  /** The ends, from one end. */
  REACH("breadth-first search for the ends"),
  /** Whether two given ends are joined. */
  MEET("search from both ends until they meet"),
  /** One shortest or cheapest walk to each end. */
  BEST_WALKS("best-first search for one path to each end"),
  /** One walk to each end that arrives first. */
  EARLIEST_ARRIVALS("Dijkstra's algorithm over arrivals, with each node's edges in order"),
  /** The same, where to arrive earlier may rule out a step. */
  ARRIVALS_BY_BREADTH("breadth-first search for the earliest arrival, taking each edge once"),
  /** The same, from each start to one end. */
  ARRIVALS_BACKWARDS("search back from the end's edges in order of arrival, taking each edge once"),
  /** One shortest walk between two given ends. */
  BOTH_ENDS("breadth-first search from both ends for a shortest path"),
  /** One cheapest walk between two given ends. */
  CHEAPEST_BETWEEN("Dijkstra's algorithm from both ends"),
  /** Up to k shortest walks to each end. */
  SHORTEST_WALKS("breadth-first search that enters each state up to k times"),
  /** All shortest walks. */
  ALL_SHORTEST("breadth-first search that lists every shortest path"),
  /** All paths of a mode. */
  ALL_PATHS("depth-first listing of every path"),
  /** One path without repeats to each end. */
  SIMPLE_PATHS("plain search, then an exact one for each end whose path has a repeat"),
  /** Several paths without repeats to each end, shortest first. */
  RANKED_PATHS("Yen's algorithm for paths without repeats");

  private final String description;

  Algorithm(String description) {
    this.description = description;
  }

  /** What it does, in a few words. */
  public String description() {
    return description;
  }
}
