package dev.pathsmith.example.words;

import dev.pathsmith.GraphPath;
import dev.pathsmith.example.console.ConsoleCommand;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code words} command. */
@Command(
    name = "words",
    description = "Asks about WordNet's nouns. A word stands for its most common meaning.")
public final class WordsCommand extends ConsoleCommand {
  WordsCommand() {}

  @Command(description = "Lists the meanings of a word, the most common first.")
  void senses(@Parameters(paramLabel = "WORD") String word) {
    console().answer(new Lexicon().senses(word));
  }

  @Command(description = "Lists what a word is a kind of, the nearest first.")
  void ancestors(@Parameters(paramLabel = "WORD") String word) {
    Lexicon lexicon = new Lexicon();
    console().answer(lexicon.words().ancestors(lexicon.firstSense(word)));
  }

  @Command(description = "Lists every kind and instance of a word.")
  void descendants(@Parameters(paramLabel = "WORD") String word) {
    Lexicon lexicon = new Lexicon();
    console().answer(lexicon.words().descendants(lexicon.firstSense(word)));
  }

  @Command(description = "Lists the parts of a word, inherited ones included.")
  void parts(@Parameters(paramLabel = "WORD") String word) {
    Lexicon lexicon = new Lexicon();
    console().answer(lexicon.words().parts(lexicon.firstSense(word)));
  }

  @Command(description = "Shows how two words are related, by a shortest chain.")
  void related(
      @Parameters(paramLabel = "WORD") String word,
      @Parameters(paramLabel = "OTHER") String other) {
    Lexicon lexicon = new Lexicon();
    Optional<GraphPath> chain =
        lexicon.words().relation(lexicon.firstSense(word), lexicon.firstSense(other));
    if (chain.isEmpty()) {
      console().note("Nothing joins them.");
    } else if (chain.get().length() == 0) {
      console().note("They mean the same.");
    } else {
      console().answer(Lexicon.steps(chain.get()));
    }
  }
}
