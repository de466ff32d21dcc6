package dev.pathsmith.example.words;

import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import java.util.List;
import java.util.Map;

/** Builds the graph of WordNet's nouns. */
final class WordGraph {
  // WordNet also lists the inverse of each of these. A query can walk an edge backwards instead.
  private static final Map<String, String> LABELS =
      Map.of(
          "@", "hypernym",
          "@i", "instanceHypernym",
          "%p", "partMeronym",
          "%m", "memberMeronym",
          "%s", "substanceMeronym");

  /** The graph, loaded when this class is first used. */
  static final Graph NOUNS = load();

  private WordGraph() {}

  private static Graph load() {
    var graph = MemoryGraph.builder();
    WordNetFiles.synsets(
        "noun",
        synset -> {
          String words = String.join(", ", synset.words());
          graph.node(synset.id(), List.of("Synset"), Map.of("words", words));
          for (WordNetFiles.Pointer pointer : synset.pointers()) {
            String label = LABELS.get(pointer.symbol());
            if (label != null) {
              graph.edge(synset.id(), label, pointer.target());
            }
          }
        });
    WordNetFiles.nouns(
        (word, synsets) -> {
          graph.node(word, "Word");
          for (int i = 0; i < synsets.size(); i++) {
            graph.edge(word, "sense", synsets.get(i), Map.of("rank", i + 1));
          }
        });
    return graph.build();
  }
}
