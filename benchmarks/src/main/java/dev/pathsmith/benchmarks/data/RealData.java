package dev.pathsmith.benchmarks.data;

import dev.pathsmith.example.flights.OpenFlights;
import dev.pathsmith.example.flights.Route;
import dev.pathsmith.example.words.WordNetFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The two graphs that are read from files. */
final class RealData {
  // Pointers that no workload follows keep WordNet's symbol as their label.
  private static final Map<String, String> POINTER_NAMES =
      Map.of("@", "hypernym", "~", "hyponym", "~i", "instanceHyponym", "%p", "partMeronym");

  private RealData() {}

  static EdgeList flights(Path file) {
    List<Route> routes = OpenFlights.routes(file);
    List<String> airports =
        routes.stream().flatMap(route -> Stream.of(route.from(), route.to())).distinct().toList();
    KeyTable table = new KeyTable(airports);
    EdgeList edges = new EdgeList(airports, routes.size());
    for (Route route : routes) {
      edges.addFlight(table.node(route.from()), route.airline(), table.node(route.to()));
    }
    return edges;
  }

  static EdgeList words() {
    List<WordNetFiles.Entry> synsets = new ArrayList<>();
    for (String partOfSpeech : List.of("noun", "verb", "adj", "adv")) {
      WordNetFiles.synsets(partOfSpeech, synsets::add);
    }
    List<String> ids = synsets.stream().map(WordNetFiles.Entry::id).toList();
    KeyTable table = new KeyTable(ids);
    EdgeList edges =
        new EdgeList(ids, synsets.stream().mapToInt(synset -> synset.pointers().size()).sum());
    for (WordNetFiles.Entry synset : synsets) {
      for (WordNetFiles.Pointer pointer : synset.pointers()) {
        String label = POINTER_NAMES.getOrDefault(pointer.symbol(), pointer.symbol());
        edges.add(table.node(synset.id()), label, table.node(pointer.target()));
      }
    }
    return edges;
  }
}
