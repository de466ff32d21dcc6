package dev.pathsmith.example.words;

import dev.pathsmith.Edge;
import dev.pathsmith.GraphPath;
import dev.pathsmith.Node;
import dev.pathsmith.example.console.BadInputException;
import dev.pathsmith.example.words.WordSchema.Synset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Goes from what a person types to synsets, and from paths back to words. */
final class Lexicon {
  private final Words words = new WordsImpl(WordGraph.NOUNS);

  Words words() {
    return words;
  }

  /** The meanings of a noun: at least one. */
  List<Synset> senses(String noun) {
    List<Synset> senses = words.senses(noun.strip().toLowerCase(Locale.ROOT).replace('_', ' '));
    if (senses.isEmpty()) {
      throw new BadInputException("WordNet has no noun '" + noun + "'");
    }
    return senses;
  }

  /** The id of a noun's most common meaning. */
  String firstSense(String noun) {
    return senses(noun).get(0).id();
  }

  /** A path as one step a line, with each arrow the way its edge points. */
  static List<String> steps(GraphPath path) {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < path.length(); i++) {
      Node here = path.nodes().get(i);
      Edge edge = path.edges().get(i);
      String link = edge.from().equals(here) ? " -[%s]-> " : " <-[%s]- ";
      steps.add(name(here) + link.formatted(edge.label()) + name(path.nodes().get(i + 1)));
    }
    return steps;
  }

  private static String name(Node synset) {
    return "(" + synset.properties().get("words") + ")";
  }
}
