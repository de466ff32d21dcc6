package dev.pathsmith.benchmarks.engine.jgrapht;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/** One step of a path: the edges that pass a test, in one direction. */
record Step(Graph<Object, Link> graph, boolean forward, Predicate<Link> test) {
  Set<Link> links(Object node) {
    return forward ? graph.outgoingEdgesOf(node) : graph.incomingEdgesOf(node);
  }

  /** Adds a node's unseen neighbours to a set and to a queue. */
  void expand(Object node, Set<Object> seen, List<Object> queue) {
    for (Link link : links(node)) {
      if (test.test(link) && seen.add(link.end(forward))) {
        queue.add(link.end(forward));
      }
    }
  }

  /** The neighbours of some nodes that are not yet in a set; adds them to it. */
  List<Object> fresh(List<Object> nodes, Set<Object> seen) {
    List<Object> found = new ArrayList<>();
    for (Object node : nodes) {
      expand(node, seen, found);
    }
    return found;
  }

  List<Object> once(List<Object> nodes) {
    return fresh(nodes, new HashSet<>());
  }

  List<Object> star(List<Object> nodes) {
    return close(new HashSet<>(nodes), new ArrayList<>(nodes));
  }

  List<Object> plus(List<Object> nodes) {
    Set<Object> seen = new HashSet<>();
    return close(seen, fresh(nodes, seen));
  }

  private List<Object> close(Set<Object> seen, List<Object> queue) {
    for (int head = 0; head < queue.size(); head++) {
      expand(queue.get(head), seen, queue);
    }
    return queue;
  }

  /** One or more rounds of this step and then another. */
  List<Object> alternate(Step then, List<Object> nodes) {
    Set<Object> halfway = new HashSet<>();
    Set<Object> seen = new HashSet<>();
    List<Object> found = new ArrayList<>();
    for (List<Object> level = nodes; !level.isEmpty(); ) {
      level = then.fresh(fresh(level, halfway), seen);
      found.addAll(level);
    }
    return found;
  }

  Step reversed() {
    return new Step(graph, !forward, test);
  }
}
