package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import dev.pathsmith.Node;
import dev.pathsmith.contract.ListGraph.Link;
import dev.pathsmith.contract.ListGraph.Place;
import java.util.List;

class ListGraphTest extends GraphContract {
  @Override
  protected Graph copyOf(Graph sample) {
    List<Node> nodes = sample.nodes().toList();
    return new ListGraph(
        nodes.stream().map(n -> new Place(n.key(), n.labels(), n.properties())).toList(),
        sample
            .edges()
            .map(
                e ->
                    new Link(
                        nodes.indexOf(e.from()), e.label(), nodes.indexOf(e.to()), e.properties()))
            .toList());
  }
}
