package dev.pathsmith.example.words;

import dev.pathsmith.example.console.Console;
import java.util.List;

/** A short tour of path queries on WordNet. */
public final class WordsTour {
  private WordsTour() {}

  /** Shows each query with its answer and its time. */
  public static void give(Console console) {
    console.note("Loading the nouns of WordNet 3.1 (Princeton University)...");
    Lexicon lexicon = new Lexicon();
    Words words = lexicon.words();
    String dog = lexicon.firstSense("dog");
    String animal = lexicon.firstSense("animal");
    String horse = lexicon.firstSense("horse");
    console.note("javac compiled each query below. Times are of a first call, before the JIT.");

    console.demonstrate("What can 'dog' mean?", Words.SENSES, () -> words.senses("dog"));
    console.demonstrate("What is a dog a kind of?", Words.ANCESTORS, () -> words.ancestors(dog));
    console.demonstrate(
        "Is a dog an animal?", Words.IS_KIND_OF, () -> List.of(words.isKindOf(dog, animal)));
    console.demonstrate(
        "Which animals are there?", Words.DESCENDANTS, () -> words.descendants(animal));
    console.demonstrate("What parts does a dog have?", Words.PARTS, () -> words.parts(dog));
    console.demonstrate(
        "What has a dog to do with a horse?",
        Words.RELATION,
        () -> Lexicon.steps(words.relation(dog, horse).orElseThrow()));
    console.demonstrate(
        "In how many pairs is one noun a kind of the other?",
        Words.KIND_PAIRS,
        () -> List.of(words.kindPairs()));
    console.note(System.lineSeparator() + "For more, run with --help.");
  }
}
